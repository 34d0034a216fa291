// `write` makes the API reports and the reference anew. `check` holds them, and the manual, against the built packages.
import { entryPoints } from './entry-points.js';
import { extract } from './extract.js';
import { generatedFiles, outdated, REFERENCE, writeGenerated } from './generated.js';
import { brokenLinks } from './links.js';
import { readPages } from './pages.js';
import { typeProblems } from './public-types.js';
import { exportersOf, snippetErrors } from './typecheck.js';

function report(name, problems) {
  console.log(`${problems.length === 0 ? 'ok  ' : 'FAIL'} ${name}`);
  for (const problem of problems) console.log(problem.replace(/^/gm, '     '));
  if (problems.length > 0) process.exitCode = 1;
}

const apis = extract(entryPoints());
report('public types', typeProblems(apis));

if (process.argv[2] === 'write') {
  writeGenerated(generatedFiles(apis));
} else {
  report('API reports and reference', outdated(generatedFiles(apis)));
  const pages = readPages();
  report('links', brokenLinks(pages));
  // The reference's code is the compiler's own declarations.
  const written = pages.filter(({ path }) => !path.startsWith(REFERENCE));
  report('snippets', snippetErrors(written, exportersOf(apis)));
}

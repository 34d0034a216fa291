// `npm run bench -- serve`: 50 clients ask a tabular model for a minute. The answers must be those of `onecycle predict`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BIN, customers, loadCheck, MALFORMED_ROWS, startServing } from './load.js';

const folder = mkdtempSync(join(tmpdir(), 'onecycle-bench-'));
const onecycle = (...args) =>
  execFileSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
let server;
try {
  const rows = customers(500);
  writeFileSync(join(folder, 'rows.json'), JSON.stringify(rows));
  onecycle('train', 'tabular', 'rows.json', '--label', 'churned', '--epochs', '3');
  const answers = onecycle('predict', 'model.safetensors', 'rows.json', '--json').trim().split('\n');
  const questions = rows.map((row, index) => ({ body: JSON.stringify(row), expected: JSON.parse(answers[index]) }));

  server = await startServing(join(folder, 'model.safetensors'));
  const figures = await loadCheck(server.url, { questions, malformed: MALFORMED_ROWS });
  if (figures.wrong + figures.malformed_not_refused > 0) throw new Error(`Wrong replies: ${JSON.stringify(figures)}`);
  console.log(JSON.stringify(figures));
} finally {
  await server?.stop();
  rmSync(folder, { recursive: true });
}

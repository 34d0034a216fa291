import { inspect } from 'node:util';
import { program } from './program.js';
import { codeOf, reasonOf } from './support/errors.js';
import { say } from './support/terminal.js';
import { explain } from './support/wording.js';

function report(error: unknown): void {
  say(process.env.ONECYCLE_DEBUG ? inspect(error) : `onecycle: ${explain(error)}`);
  process.exitCode = 1;
}

process.stdout.on('error', (error) => {
  // A reader such as head has had enough.
  if (codeOf(error) !== 'EPIPE') report(`The output cannot be written: ${reasonOf(error)}.`);
  process.exit();
});
// Training goes on when nobody reads its progress.
process.stderr.on('error', () => undefined);

await program().parseAsync().catch(report);

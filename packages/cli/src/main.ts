import { program } from './program.js';
import { messageOf } from './support/errors.js';
import { say } from './support/terminal.js';

try {
  await program().parseAsync();
} catch (error) {
  say(`onecycle: ${messageOf(error)}`);
  process.exitCode = 1;
}

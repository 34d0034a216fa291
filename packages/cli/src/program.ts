import { Command } from 'commander';
import { version } from './support/version.js';

export function program(): Command {
  const onecycle = new Command('onecycle').version(version);
  onecycle.command('doctor').action(async () => (await import('./doctor/doctor.js')).doctor());
  return onecycle;
}

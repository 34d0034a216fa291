import { execFile, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const BUILD_SCRIPT = fileURLToPath(new URL('../scripts/build-addon.js', import.meta.url));

/** Open MPI's settings for a job that stays on this machine, and leaves the cores to those who have work. */
const LOCAL = {
  ...JSON.parse(readFileSync(new URL('../../../tooling/open-mpi.json', import.meta.url), 'utf8')),
  OMPI_MCA_btl_vader_single_copy_mechanism: 'none',
  OMPI_MCA_btl_tcp_if_include: 'lo',
  OMPI_MCA_mpi_yield_when_idle: '1',
};

/** Builds the addon. Without MPI it says that tests are skipped; or fails, if `ONECYCLE_TEST_REQUIRE` lists `mpi`. */
export function hasMpi() {
  const { status, stderr } = spawnSync(process.execPath, [BUILD_SCRIPT], { encoding: 'utf8' });
  if (status === 1) throw new Error(stderr);
  if (status === 0 && /Open MPI/.test(spawnSync('mpirun', ['--version']).stdout)) return true;
  const howToEnable = 'On Debian, install openmpi-bin and libopenmpi-dev.';
  if (process.env.ONECYCLE_TEST_REQUIRE?.split(',').includes('mpi')) throw new Error(`mpi is required. ${howToEnable}`);
  process.stderr.write(`Skipping the tests that need Open MPI. ${howToEnable}\n`);
  return false;
}

/** Runs Node in `ranks` processes; for one, without mpirun. A job that hangs is ended, and rejects. */
export function mpirun(ranks, args, { cwd, env = {} }) {
  const launcher = ranks > 1 ? ['mpirun', '-np', String(ranks), '--oversubscribe', '--bind-to', 'none'] : [];
  const [command, ...rest] = [...launcher, process.execPath, ...args];
  const options = { cwd, env: { ...process.env, ...LOCAL, ONECYCLE_THREADS: '1', ...env }, timeout: 280_000 };
  return new Promise((resolve, reject) => {
    const job = execFile(command, rest, options, (_, stdout, stderr) =>
      job.killed ? reject(new Error(`The job hung.\n${stderr}`)) : resolve({ status: job.exitCode, stdout, stderr }),
    );
    job.stdin.end();
  });
}

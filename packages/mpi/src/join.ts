import { OnecycleError } from '@onecycle/core';
import { joinTeam } from '@onecycle/core/team';
import { loadAddon, TO_REBUILD } from './addon.js';
import { shareCores } from './cores.js';
import { takeLeadersStreams } from './leader.js';
import { Wire } from './wire.js';
import { World } from './world.js';

/** Where Open MPI, MPICH and its kin, and srun say how many processes they have started. */
const SIZE_VARIABLES = ['OMPI_COMM_WORLD_SIZE', 'PMI_SIZE', 'SLURM_STEP_NUM_TASKS'];

let world: World | undefined;

function connect(expected: number): World {
  const wire = new Wire(loadAddon());
  if (wire.size !== expected) {
    const found = `${expected} processes were started, but MPI sees ${wire.size}.`;
    const causes = 'Either srun lacks --mpi=pmix, or the addon was built against another MPI.';
    throw new OnecycleError('NO_TEAM', `${found} ${causes} ${TO_REBUILD}`);
  }
  const connected = new World(wire);
  process.once('exit', (code) => {
    // A rank that leaves without this makes the launcher end the others.
    if (code === 0) connected.rollCall.end();
  });
  joinTeam(connected);
  shareCores(connected);
  // From here on, even a split without a seed is the same on all.
  takeLeadersStreams(connected);
  return connected;
}

/** Connects to the other ranks, the first time. There are none unless a launcher has started several. */
export function join(): World | undefined {
  const expected = Number(SIZE_VARIABLES.map((name) => process.env[name]).find(Boolean));
  return (world ??= expected > 1 ? connect(expected) : undefined);
}

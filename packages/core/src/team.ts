// For a plugin that connects processes, as `@onecycle/mpi` does. Scripts and other plugins need only `team()`.
export { fingerprintOf } from './data/fingerprint.js';
export { joinParts } from './data/shard.js';
export { joinTeam } from './support/team.js';

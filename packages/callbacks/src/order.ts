/** When our callbacks run. Core's own run from -300 to -100, and a user's at 0 unless it says otherwise. */
export const ORDER = {
  /** First, so that all others see the mixed batch and its loss. */
  mixing: -90,
  /** Early, as a hook that cancels keeps the later ones from running. */
  recording: -80,
  /** Later `beforeStep` hooks run once an optimizer step, and see the sum. At -10, `mpi` averages it. */
  accumulation: -20,
  /** After whatever changes the gradients. */
  clipping: 50,
  plateau: 60,
  stopping: 100,
} as const;

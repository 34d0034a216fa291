/** Those that ask a process to stop: Ctrl-C, and a scheduler's or a container's. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

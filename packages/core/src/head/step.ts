/** Long work awaits it often. It shows how far the work has come, lets other tasks run, and rejects after an abort. */
export type Step = (title: string, done: number, total: number) => Promise<void>;

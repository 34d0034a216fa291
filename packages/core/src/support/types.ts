/** What a function gives that may be async or not. */
export type MaybePromise<T> = T | Promise<T>;

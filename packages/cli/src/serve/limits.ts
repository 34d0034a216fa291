const MIB = 2 ** 20;

/** What the server takes at most. `GET /model` states them. */
export const LIMITS = {
  imageBytes: 20 * MIB,
  jsonBytes: MIB,
  /** The bodies of all requests together. */
  heldBytes: 256 * MIB,
  rows: 1000,
  texts: 32,
  /** Of all the texts of one request. */
  characters: 20_000,
  nWords: 200,
  /** Requests that wait for the model. */
  queue: 100,
  connections: 1000,
  /** For a request to arrive, and as long again for its answer. */
  seconds: 30,
  /** For the requests that are under way when the server is told to stop. */
  shutdownSeconds: 10,
};

export type Limits = Readonly<typeof LIMITS>;

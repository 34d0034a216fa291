import type { IncomingMessage } from 'node:http';
import { refuse } from './refusal.js';

/** Reads requests' bodies, within a budget for all that are held at once. Only bytes that have come count against it. */
export class Bodies {
  #held = 0;

  constructor(readonly budget: number) {}

  /** The body is held until `use` has ended. */
  async with<Result>(request: IncomingMessage, limit: number, use: (body: Buffer) => Promise<Result>): Promise<Result> {
    const tooLarge = (): never => refuse(413, `A body may have ${limit.toLocaleString('en-US')} bytes at most.`);
    if (Number(request.headers['content-length']) > limit) tooLarge();
    if ((request.headers['content-encoding'] ?? 'identity') !== 'identity') refuse(415, 'Send the body uncompressed.');
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      for await (const chunk of chunksOf(request)) {
        size += chunk.length;
        this.#held += chunk.length;
        if (size > limit) tooLarge();
        if (this.#held > this.budget) refuse(503, 'Too many uploads are under way. Try again shortly.');
        chunks.push(chunk);
      }
      if (size === 0) refuse(400, 'The body is empty. GET /model says what the model takes.');
      return await use(Buffer.concat(chunks.splice(0)));
    } finally {
      this.#held -= size;
    }
  }
}

async function* chunksOf(request: IncomingMessage): AsyncGenerator<Buffer> {
  try {
    // The connection must outlive a refusal, to carry it.
    yield* request.iterator({ destroyOnReturn: false });
  } catch {
    refuse(400, 'The body was cut off.');
  }
}

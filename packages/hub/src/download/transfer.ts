import type { FileHandle } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import type { Dispatcher } from 'undici';
import { HubError, quote } from '../errors.js';
import { SNIFF_BYTES } from '../file-kind.js';
import { readRange, writeAt } from '../files.js';
import { readHeader } from '../safetensors-file.js';
import { createDispatcher } from './connection.js';
import type { RemoteFile, TransferOptions } from './download.js';
import { connectionFailure, interruption, Setback, statusFailure } from './failures.js';
import { get, wholeNumber, type Answer } from './request.js';
import { coversWholeFile, findFault, findWrongContent, sizeMismatch, type FileChecks } from './verify.js';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 8000;

/** Fills one open file from one address, over as many attempts as it takes. */
export class Transfer {
  private received = 0;
  private total: number | undefined;
  /** The ETag or date of the bytes so far. */
  private version: string | undefined;
  private canResume = false;
  private hasAnswered = false;
  private checks: FileChecks;

  constructor(
    private readonly remote: RemoteFile,
    private readonly file: FileHandle,
    private readonly options: TransferOptions,
    private readonly report: (received: number, total: number | undefined) => void,
  ) {
    this.checks = remote.checks;
  }

  /** Resolves once the file is whole and verified. */
  async run(): Promise<void> {
    await this.attemptWithRetries();
    const fault = await findFault(this.file, this.remote.name, this.checks, this.options.signal);
    if (fault) throw fault;
  }

  private async attemptWithRetries(): Promise<void> {
    const { retries = 3, signal } = this.options;
    let furthest = 0;
    for (let failures = 0; ; failures++) {
      try {
        await this.attempt();
        return;
      } catch (error) {
        if (!(error instanceof Setback)) throw error;
        // Only failures in a row count, so a large file gets through on a line that drops now and then.
        if (this.canResume && this.received > furthest) failures = 0;
        furthest = Math.max(furthest, this.received);
        if (failures >= retries) throw error.failure;
        const pause = Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS);
        await sleep(Math.max(pause, error.waitMs), undefined, { signal });
      }
    }
  }

  private async attempt(): Promise<void> {
    const { connectTimeoutMs = 5000, signal } = this.options;
    signal?.throwIfAborted();
    const dispatcher = createDispatcher(connectTimeoutMs);
    // A request's own signal would not end it while it is still connecting.
    const hangUp = (): void => void dispatcher.destroy();
    signal?.addEventListener('abort', hangUp);
    try {
      const answer = await this.ask(dispatcher);
      if (answer.status === 200) await this.startOver(answer);
      else this.checkContinues(answer);
      await this.receive(answer);
    } finally {
      signal?.removeEventListener('abort', hangUp);
      await dispatcher.destroy();
    }
  }

  private async ask(dispatcher: Dispatcher): Promise<Answer> {
    const { url, authorization } = this.remote;
    const { stallTimeoutMs = 30_000 } = this.options;
    const headers: Record<string, string> = {};
    if (this.canResume) headers.range = `bytes=${this.received}-`;
    if (this.canResume && this.version) headers['if-range'] = this.version;
    try {
      const answer = await get(url, { dispatcher, headers, authorization, stallTimeoutMs });
      this.hasAnswered = true;
      return answer;
    } catch (error) {
      throw connectionFailure(error, this.hasAnswered);
    }
  }

  private async startOver(answer: Answer): Promise<void> {
    const { checks, hub } = this.remote;
    const announced = hub ? answer.announced : {};
    this.checks = { ...checks, size: checks.size ?? announced.size, sha256: checks.sha256 ?? announced.sha256 };
    const isEncoded = this.encodingOf(answer) !== 'identity';
    this.total = (isEncoded ? undefined : wholeNumber(answer.header('content-length'))) ?? this.checks.size;
    this.version = versionOf(answer);
    // Without a version or a checksum, halves of two different files could be joined unnoticed.
    this.canResume = !isEncoded && (this.version !== undefined || coversWholeFile(this.checks));
    this.received = 0;
    await this.file.truncate(0);
  }

  private checkContinues(answer: Answer): void {
    if (!this.canResume || ![206, 416].includes(answer.status)) {
      throw statusFailure(answer, this.remote.hub?.adviceFor(answer.status));
    }
    const [, begin, total] = /^bytes (\d+)-\d+\/(\d+)$/.exec(answer.header('content-range') ?? '') ?? [];
    const isSameFile = versionOf(answer) === this.version && Number(total) === (this.total ?? Number(total));
    if (Number(begin) !== this.received || !isSameFile) {
      this.canResume = false;
      throw interruption('the server cannot resume it');
    }
    this.total = Number(total);
  }

  private async receive(answer: Answer): Promise<void> {
    const { size } = this.checks;
    this.report(this.received, this.total);
    for await (const chunk of chunksOf(this.decodedBody(answer))) {
      await writeAt(this.file, chunk, this.received);
      this.received += chunk.length;
      if (size !== undefined && (this.total !== size || this.received > size)) {
        throw (await this.wrongContent()) ?? sizeMismatch(this.total === size ? 'more' : String(this.total), size);
      }
      this.report(this.received, this.total);
    }
    if (this.total === undefined ? await this.endsEarly(answer) : this.received < this.total) {
      throw (await this.wrongContent()) ?? interruption(`after ${this.received} bytes`);
    }
  }

  /** Where only the closing of the connection marks the end, a cut looks the same; a weights file shows it. */
  private async endsEarly(answer: Answer): Promise<boolean> {
    if (answer.header('transfer-encoding') || !this.remote.name.endsWith('.safetensors')) return false;
    return readHeader(this.file, this.received, this.remote.name).then(
      () => false,
      () => true,
    );
  }

  private async wrongContent(): Promise<HubError | undefined> {
    return findWrongContent(await readRange(this.file, 0, SNIFF_BYTES), this.remote.name);
  }

  private encodingOf(answer: Answer): string {
    // Servers often label a .gz file as gzip-encoded, and there the compressed bytes are the file.
    if (/\.t?gz$/i.test(this.remote.name)) return 'identity';
    return answer.header('content-encoding')?.toLowerCase() || 'identity';
  }

  /** Object stores send a file in the encoding that it was uploaded with, whatever the request accepts. */
  private decodedBody(answer: Answer): Readable {
    const encoding = this.encodingOf(answer);
    if (encoding === 'identity') return answer.body;
    if (encoding === 'gzip') return pipeline(answer.body, createGunzip(), () => undefined);
    throw new HubError(
      'WRONG_CONTENT',
      `the server sends it in the encoding ${quote(encoding)}, which was not asked for`,
    );
  }
}

/** If-Range takes a strong ETag or a date. */
function versionOf({ header }: Answer): string | undefined {
  const etag = header('etag');
  return etag && !etag.startsWith('W/') ? etag : header('last-modified');
}

/** Marks the network's errors, so that those of the disk or of a progress callback are not retried. */
async function* chunksOf(body: Readable): AsyncGenerator<Uint8Array> {
  try {
    for await (const chunk of body) yield chunk as Uint8Array;
  } catch (error) {
    throw interruption(error);
  }
}

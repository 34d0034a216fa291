import { OnecycleError } from '@onecycle/core';
import { hostname } from 'node:os';
import { crc32 } from 'node:zlib';
import type { Wire } from './wire.js';

const END = 'the end of the script';
const FAILURE = 'a failure';
/** How long a rank that has failed waits to tell the others, before it ends the job without them. */
const PATIENCE_SECONDS = 5;

interface Account {
  readonly step: string;
  readonly host: string;
  readonly failure: string | undefined;
}

/** The highest vote if all ranks are at one step, and otherwise where each is. */
type Answer = number | Account[];

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const stemsFrom = (error: unknown, origin: unknown): boolean =>
  error === origin || (error instanceof Error && error.cause !== undefined && stemsFrom(error.cause, origin));

const rankFailed = (rank: number, host: string, message: string): OnecycleError =>
  new OnecycleError('RANK_FAILED', `Rank ${rank} on ${host} failed: ${message}`);

function errorFrom(accounts: readonly Account[]): OnecycleError {
  for (const [rank, { host, failure }] of accounts.entries())
    if (failure !== undefined) return rankFailed(rank, host, failure);
  const odd = accounts.findIndex(({ step }) => step !== accounts[0].step);
  const found = `The ranks are out of step: rank 0 is at ${accounts[0].step}, and rank ${odd} at ${accounts[odd].step}.`;
  const fix =
    'Every rank must train, validate and load alike, and await each before the next. For work on one rank, use team().fromLeader.';
  return new OnecycleError('RANKS_DIFFER', `${found} ${fix}`);
}

/**
 * Comes before every exchange: each rank names the step that it has come to. So ranks that have parted ways, or one that
 * has failed, give all of them an error, where MPI would hang or mix up their data.
 */
export class RollCall {
  readonly #wire: Wire;
  /** The error that all ranks are throwing, since the last call that went well. */
  #shared: { readonly error: unknown } | undefined;
  /** A failure that the others could not be told of. Nothing can be exchanged after it. */
  #fatal: OnecycleError | undefined;

  constructor(wire: Wire) {
    this.#wire = wire;
  }

  /** Waits for all, and gives the highest of their votes. */
  meet(step: string, vote = 0): number {
    return this.#voteOf(this.#call(step, vote));
  }

  /** `meet`, for a step that rank 0 can take alone: false if all the others have ended. */
  hasCompany(step: string): boolean {
    const answer = this.#call(step);
    if (typeof answer !== 'number' && answer.slice(1).every((other) => other.step === END)) return false;
    this.#voteOf(answer);
    return true;
  }

  /** Makes the others throw at their next step, unless the error came from them. */
  fail(error: unknown): void {
    if (this.#fatal || (this.#shared && stemsFrom(error, this.#shared.error))) return;
    try {
      this.#call(FAILURE, 0, messageOf(error));
      this.#shared = { error };
    } catch {
      this.#fatal = rankFailed(this.#wire.rank, hostname(), messageOf(error));
      process.stderr.write(`onecycle: ${this.#fatal.message}\n`);
    }
  }

  /** Answers every call until all have ended, and then stops MPI. */
  end(): void {
    if (this.#fatal) return void (process.exitCode = 1);
    while (typeof this.#call(END) !== 'number');
    this.#wire.addon.finish();
  }

  #call(step: string, vote = 0, failure?: string): Answer {
    if (this.#fatal) throw this.#fatal;
    const hash = crc32(step);
    const patience = failure === undefined ? Infinity : PATIENCE_SECONDS;
    const [highest, lowestInverted, result] = this.#wire.highest([hash, ~hash, vote], patience);
    return highest === ~lowestInverted ? result : this.#wire.gather({ step, host: hostname(), failure });
  }

  #voteOf(answer: Answer): number {
    this.#shared = undefined;
    if (typeof answer === 'number') return answer;
    const error = errorFrom(answer);
    this.#shared = { error };
    throw error;
  }
}

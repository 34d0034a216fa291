import { type ErrorCode, OnecycleError, type Team } from '@onecycle/core';
import { AsyncLocalStorage } from 'node:async_hooks';
import { messageOf, RollCall } from './roll-call.js';
import type { Wire } from './wire.js';

export type Task<Result> = () => Result | Promise<Result>;
type Report<Result> = { readonly result: Result } | { readonly code: ErrorCode; readonly message: string };

const LEADERS_RESULT = 'a file or result that rank 0 shares';
const LEADER_FIRST = 'a download or task that rank 0 does first';

/** All the ranks of the job. Each `step` says what an exchange is for, in words that fit an error's "rank 1 is at …". */
export class World implements Team {
  readonly rank: number;
  readonly size: number;
  readonly rollCall: RollCall;
  readonly #wire: Wire;
  #solo: AsyncLocalStorage<true> | undefined;
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(wire: Wire) {
    ({ rank: this.rank, size: this.size } = wire);
    this.rollCall = new RollCall(wire);
    this.#wire = wire;
  }

  /** Whether the caller is within a task that this rank runs without the others. */
  get isSolo(): boolean {
    return this.#solo?.getStore() ?? false;
  }

  gather<Value>(value: Value, step = 'team().gather'): Value[] {
    return this.isSolo ? [value] : this.#wire.gather(value, (length) => this.rollCall.meet(step, length));
  }

  sum(values: Float32Array, step = 'team().sum'): void {
    if (this.isSolo) return;
    this.rollCall.meet(`${step} of ${values.length} values`);
    if (values.length > 0) this.#wire.addon.sum(values);
  }

  /** Rank 0's value. The others' is ignored. */
  broadcast<Value>(value: Value | undefined, step: string): Value {
    return this.#wire.broadcast(value, (length) => this.rollCall.meet(step, length));
  }

  fromLeader<Result>(task: Task<Result>): Promise<Result> {
    return this.#inTurn(task, () => (this.rank === 0 ? this.#lead(task) : (this.#follow() as Result)));
  }

  leaderFirst<Result>(task: Task<Result>): Promise<Result> {
    return this.#inTurn(task, async () => {
      if (!this.rollCall.hasCompany(LEADER_FIRST)) return this.#runSolo(task);
      const phase = (isMine: boolean): Promise<Result | undefined> =>
        this.together(() => (isMine ? this.#runSolo(task) : undefined), `the end of ${LEADER_FIRST}`);
      const [leaders, others] = [await phase(this.rank === 0), await phase(this.rank > 0)];
      return (this.rank === 0 ? leaders : others) as Result;
    });
  }

  async together<Result>(task: Task<Result>, step = 'the end of together'): Promise<Result> {
    if (this.isSolo) return task();
    try {
      const result = await task();
      this.rollCall.meet(step);
      return result;
    } catch (error) {
      this.rollCall.fail(error);
      throw error;
    }
  }

  async #lead<Result>(task: Task<Result>): Promise<Result> {
    const result = await this.#runSolo(task).catch((error: unknown) => {
      this.#share({ code: error instanceof OnecycleError ? error.code : 'RANK_FAILED', message: messageOf(error) });
      throw error;
    });
    this.#share({ result });
    return result;
  }

  #follow(): unknown {
    const report = this.#share();
    if (report && 'code' in report) throw new OnecycleError(report.code, report.message);
    return report?.result;
  }

  #share<Result>(report?: Report<Result>): Report<Result> | undefined {
    return this.rollCall.hasCompany(LEADERS_RESULT) ? this.broadcast(report, LEADERS_RESULT) : report;
  }

  /** Calls that overlap, as under `Promise.all`, go in the order in which they were made, which all ranks share. */
  async #inTurn<Result>(task: Task<Result>, withOthers: Task<Result>): Promise<Result> {
    if (this.isSolo) return task();
    const turn = this.#lastTurn.then(withOthers);
    this.#lastTurn = turn.catch(() => undefined);
    return turn;
  }

  async #runSolo<Result>(task: Task<Result>): Promise<Result> {
    const solo = (this.#solo = new AsyncLocalStorage<true>());
    try {
      return await solo.run(true, task);
    } finally {
      // While it is enabled, it slows every promise.
      solo.disable();
      this.#solo = undefined;
    }
  }
}

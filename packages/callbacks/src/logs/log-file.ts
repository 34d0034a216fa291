import { notify } from '@onecycle/core';
import { appendFileSync, closeSync, fstatSync, fsyncSync, mkdirSync, openSync, truncateSync } from 'node:fs';
import { dirname } from 'node:path';
import { cannotWrite } from '../files.js';

/** A file that only grows. A checkpoint keeps its length, and what was written after that is cut off on resuming. */
export class LogFile {
  #descriptor: number | undefined;
  #length: number;

  /** It goes on after the first `length` bytes, and touches nothing until it is opened. */
  constructor(
    readonly path: string,
    length: number,
  ) {
    this.#length = length;
  }

  /** Writes `header` if that leaves the file empty. Opening it again does nothing. */
  open(header: Uint8Array | string): void {
    if (this.#descriptor !== undefined) return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      this.#descriptor = openSync(this.path, 'a');
      const { size } = fstatSync(this.#descriptor);
      if (size < this.#length) notify(`${this.path} is shorter than it was, so it lacks some of the earlier training.`);
      if (size > this.#length) truncateSync(this.path, this.#length);
      this.#length = Math.min(size, this.#length);
    } catch (error) {
      throw cannotWrite(this.path, error);
    }
    if (this.#length === 0) this.append(header);
  }

  append(data: Uint8Array | string): void {
    if (this.#descriptor === undefined) return;
    try {
      appendFileSync(this.#descriptor, data);
    } catch (error) {
      throw cannotWrite(this.path, error);
    }
    this.#length += Buffer.byteLength(data);
  }

  /** The length, once all of it is on the disk: a checkpoint must not count bytes that a power cut would lose. */
  durableLength(): number {
    if (this.#descriptor !== undefined) fsyncSync(this.#descriptor);
    return this.#length;
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  /** Goes back to a length that a checkpoint kept. */
  rewind(length: number): void {
    this.close();
    this.#length = length;
  }
}

import { OnecycleError } from '@onecycle/core';
import type { Grid } from './mask.js';

/** A mask's pixels as a file stores them: palette indices, grey levels, or colours as `0xrrggbb`. */
export interface StoredMask extends Grid {
  readonly holds: 'numbers' | 'colors';
  /** The colour of each number, where the file has a palette. */
  readonly palette?: readonly number[] | undefined;
  /** Why its colours cannot be read as numbers, even if they are all grey. */
  readonly onlyColors?: string | undefined;
}

export const packed = (red: number, green: number, blue: number): number => (red << 16) | (green << 8) | blue;
export const greyOf = (level: number): number => packed(level, level, level);
export const isGrey = (color: number): boolean => color === greyOf(color & 255);
export const hexOf = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;

/** Not `BAD_FILE`, which `skipBadItems` is offered for: that looks only at inputs. */
export const badMask = (name: string, problem: string, cause?: unknown): OnecycleError =>
  new OnecycleError('BAD_LABEL', `${name} ${problem}`, { cause });

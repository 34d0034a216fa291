// What someone should know of the files in a folder before believing a metric.
import { countOf, type ItemSets, notify, quote, type SkippedItem } from '@onecycle/core';
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';

const REASONS_SHOWN = 10;

const sizeOf = (file: string): number => statSync(file).size;
const digestOf = (file: string): string => createHash('sha256').update(readFileSync(file)).digest('hex');

/** Only files whose size is in the other set too need to be read. */
function ofSameSize(files: readonly string[], others: readonly string[]): string[] {
  const sizes = new Set(others.map(sizeOf));
  return files.filter((file) => sizes.has(sizeOf(file)));
}

function noteCopies({ train, valid }: ItemSets<string>): void {
  const originals = new Map(ofSameSize(train, valid).map((file) => [digestOf(file), file]));
  const copies = ofSameSize(valid, train).flatMap((file) => {
    const original = originals.get(digestOf(file));
    return original === undefined ? [] : `${quote(file)} is the same as ${quote(original)}`;
  });
  if (copies.length === 0) return;
  const found = `The training set has a copy of ${countOf(copies.length, 'validation file')}, which flatters the metrics`;
  notify(`${found}: ${copies[0]}. Keep one of each.`);
}

export function noteFiles(dls: { items: ItemSets<string>; skipped: readonly SkippedItem<string>[] }): void {
  for (const { reason } of dls.skipped.slice(0, REASONS_SHOWN)) notify(reason);
  noteCopies(dls.items);
}

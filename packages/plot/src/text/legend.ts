import { flow, shorten } from './fit.js';
import { columns } from './measure.js';
import type { Terminal } from './terminal.js';

export interface Key {
  readonly symbol: string;
  readonly codes: string;
  readonly name: string;
}

export function legendLines({ width, paint }: Terminal, keys: readonly Key[]): string[] {
  const entries = keys.map(
    ({ symbol, codes, name }) =>
      `${paint(symbol, codes)} ${shorten(name, Math.min(50, width - columns(symbol) - 1), columns)}`,
  );
  return flow(entries, width, 3, columns).map((row) => row.join('   '));
}

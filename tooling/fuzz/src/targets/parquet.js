import { TableError } from '@onecycle/table';
import { writeFileSync } from 'node:fs';
import { overwriteBytes } from '../mutate/bytes.js';
import { fixtures } from '../paths.js';
import { readRows } from '../read-rows.js';

const seeds = fixtures('table/test/fixtures', /\.parquet$/);

export function generate(random, path) {
  writeFileSync(path, overwriteBytes(random.pick(seeds), random));
  return () => readRows(path);
}

export const isRefusal = (error) => error instanceof TableError;
export const firstCheck = /is not text|footer|thrift/;

import { decodeSafetensors } from '@onecycle/hub/safetensors';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasMpi, mpirun } from '../../mpi/test/mpirun.js';
import { BIN, customers } from '../bench/load.js';
import { csvOf, workspace } from './helpers.js';

const { folder, at, write } = workspace();
const onTwoRanks = (args) => mpirun(2, [BIN, 'train', ...args.split(' ')], { cwd: folder });
write('customers.csv', csvOf(customers(201)));

describe.skipIf(!hasMpi())('under mpirun', { timeout: 300_000 }, () => {
  test('train speaks once, and leaves one model', async () => {
    const { status, stdout, stderr } = await onTwoRanks(
      'tabular customers.csv --label churned --epochs 4 --lr 0.02 --out table.st --json',
    );
    expect(status, stderr).toBe(0);
    expect(stderr.match(/ranks +2|trainLoss/g)).toEqual([expect.stringMatching('ranks'), 'trainLoss']);
    expect(JSON.parse(stdout).metrics.accuracy).toBeGreaterThan(0.8);
    expect(decodeSafetensors(readFileSync(at('table.st')), 'table.st').tensors.size).toBeGreaterThan(0);
    expect(existsSync(at('table.st.checkpoint'))).toBe(false);
  });

  test('a mistake is reported once', async () => {
    const { status, stderr } = await onTwoRanks('tabular customers.csv');
    expect([status, stderr.match(/Name the column to predict/g)]).toEqual([1, ['Name the column to predict']]);
  });
});

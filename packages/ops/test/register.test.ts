import { registerGradients } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { expect, it } from 'vitest';
import { usePlainBackend } from './plain-backend.js';

const replacement = (kernelName: string) => ({ kernelName, gradFunc: () => ({}) });

it('abs has no slope at zero', async () => {
  await usePlainBackend();
  registerGradients();
  expect(
    tf
      .grad((x) => tf.sum(tf.abs(x)))(tf.tensor([-2, 0, 3]))
      .arraySync(),
  ).toEqual([-1, 0, 1]);
});

it('a second call changes nothing', () => {
  registerGradients();
  const usersOwn = replacement(tf.Round);
  tf.registerGradient(usersOwn);
  registerGradients();
  expect(tf.getGradient(tf.Round)).toBe(usersOwn);
});

it('puts a correction back after another package has replaced it', () => {
  registerGradients();
  const mended = tf.getGradient(tf.MirrorPad);
  tf.registerGradient(replacement(tf.MirrorPad));
  registerGradients();
  expect(tf.getGradient(tf.MirrorPad)).toBe(mended);
});

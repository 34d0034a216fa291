import { registerGradients } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { expect, it } from 'vitest';

const replacement = (kernelName: string) => ({ kernelName, gradFunc: () => ({}) });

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

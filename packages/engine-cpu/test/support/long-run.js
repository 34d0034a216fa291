// Trains one convolution on batches of changing size, and prints the process's memory early and late.
import { engine } from '@onecycle/engine-cpu';
import { conv2d, scaledAdd, withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';

await engine.activate();
let filter = tf.fill([3, 3, 3, 16], 0.01);

function train(steps) {
  for (let step = 0; step < steps; step++) {
    const before = filter;
    filter = tf.tidy(() =>
      withTape((tape) => {
        const images = tf.fill([4 + ((step * 7) % 13), 16 + (step % 17), 32, 3], 0.5);
        const loss = tf.mean(tf.square(tf.sub(conv2d(images, before, { padding: 1 }), 1)));
        return scaledAdd(1, before, -0.01, tape.gradients(loss, [before])[0]);
      }),
    );
    before.dispose();
  }
  return process.memoryUsage.rss();
}

console.log(JSON.stringify({ early: train(1000), late: train(3000), tensors: tf.memory().numTensors }));

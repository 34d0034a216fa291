// Prints the engine that core chooses, after using it.
import { ready, tf } from '@onecycle/core';

try {
  await ready();
  console.log(JSON.stringify({ ...(await ready()), sum: tf.add(1, 2).dataSync()[0] }));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

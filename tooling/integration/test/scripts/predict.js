// Prints the probabilities that each export gives each image.
import { loadLearner } from '@onecycle/core';
import { vision } from '@onecycle/vision';

const { exports, images } = JSON.parse(process.argv[2]);
const results = [];
for (const file of exports) {
  const model = await loadLearner(file, { plugins: [vision] });
  results.push((await model.predictAll(images)).flatMap(({ probs }) => [...probs]));
  model.dispose();
}
console.log(JSON.stringify(results));

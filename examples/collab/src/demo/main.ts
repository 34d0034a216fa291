// Learns who likes what, from made-up ratings or from the file that follows the example's name.
import { loadLearner, quote, regressionBlock, rmse, setSeed } from '@onecycle/core';
import { writeReport } from '@onecycle/interpret';
import { collab, collabDataLoaders, collabLearner, idDropout } from '../index.js';
import { madeUpRatings } from './made-up-ratings.js';
import { readRatings } from './read-ratings.js';

const file = process.argv.at(3);
const ratings = file === undefined ? madeUpRatings() : await readRatings(file);

setSeed(42);
const dls = await collabDataLoaders(ratings);
const scale = [...new Set(ratings.map(({ rating }) => rating))].sort((a, b) => a - b);
const yRange = [scale[0] - 0.5, scale[scale.length - 1] + 0.5] as const;
using learn = collabLearner(dls, { nFactors: 20, yRange, wd: 0.1, metrics: [rmse], cbs: [idDropout()] });
await learn.fitOneCycle(5, { lrMax: 2e-2 });

// A model is only worth having if it beats a guess of the mean.
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
const usual = mean(dls.items.train.map(({ rating }) => rating));
const baseline = Math.sqrt(mean(dls.items.valid.map(({ rating }) => (rating - usual) ** 2)));
const { metrics } = await learn.validate();
console.log(`RMSE: ${metrics.rmse.toFixed(2)}, and ${baseline.toFixed(2)} for always guessing the mean`);

await learn.export('models/collab.safetensors');
await writeReport(learn, 'models/collab.html', { title: 'Who likes what' });
console.log('Wrote models/collab.safetensors and models/collab.html');

// The export needs only the plugin. It also answers for a user whom it has never seen.
using model = await loadLearner('models/collab.safetensors', { plugins: [collab], target: regressionBlock() });
for (const user of [ratings[0].user, 'a newcomer']) {
  const seen = new Set(ratings.filter((each) => each.user === user).map(({ item }) => item));
  const unseen = [...new Set(ratings.map(({ item }) => item))].filter((item) => !seen.has(item));
  const predictions = await model.predictAll(unseen.map((item) => ({ user, item })));
  const ranked = predictions
    .map(({ value }, index) => ({ item: unseen[index], value }))
    .sort((a, b) => b.value - a.value);
  if (ranked.length > 0) console.log(`\nBest for ${quote(user)}:`);
  for (const { item, value } of ranked.slice(0, 3)) console.log(`  ${value.toFixed(1)}  ${quote(item)}`);
}

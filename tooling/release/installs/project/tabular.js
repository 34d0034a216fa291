import { loadLearner, ready, setSeed } from '@onecycle/core';
import { tabular, TabularDataLoaders, tabularLearner } from '@onecycle/tabular';

setSeed(1);
const dls = await TabularDataLoaders.fromCsv('parcels.csv', { yNames: 'kind', bs: 16 });
const learn = tabularLearner(dls, { layers: [16] });
await learn.fitOneCycle(4, { lrMax: 3e-2 });
await learn.export('tabular.safetensors');

const model = await loadLearner('tabular.safetensors', { plugins: [tabular] });
const answers = [
  await model.predict({ weight: 4, wrapping: 'bag' }),
  await model.predict({ weight: 95, wrapping: 'bag' }),
];
console.log(JSON.stringify({ engine: (await ready()).name, labels: answers.map(({ label }) => label) }));

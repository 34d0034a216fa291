// Tells from a spreadsheet whether a flat will be let quickly, given nothing but the target's name.
import { accuracy, loadLearner, setSeed } from '@onecycle/core';
import { tabular, TabularDataLoaders, tabularLearner } from '@onecycle/tabular';
import { writeRentals } from './rentals.js';

setSeed(42);
const dls = await TabularDataLoaders.fromCsv(await writeRentals(), { yNames: 'outcome' });
using learn = tabularLearner(dls, { metrics: [accuracy] });
await learn.fitOneCycle(8, { lrMax: 1e-2 });
await learn.export('models/outcome.safetensors');

using model = await loadLearner('models/outcome.safetensors', { plugins: [tabular] });
for (const rent of [700, 1200]) {
  const { label, index, probs } = await model.predict({
    district: 'Harbour',
    area: 60,
    balcony: true,
    listed: '2024-05-01',
    rent,
  });
  console.log(`At ${rent} a month: ${label} (${Math.round(100 * probs[index])}% sure)`);
}

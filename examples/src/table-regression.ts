// Estimates a flat's rent from a spreadsheet, and then that of every row in a file.
import { r2Score, regressionBlock, rmse, setSeed } from '@onecycle/core';
import { predictTable, TabularDataLoaders, tabularLearner } from '@onecycle/tabular';
import { writeRentals } from './rentals.js';

setSeed(42);
const file = await writeRentals();
const dls = await TabularDataLoaders.fromCsv(file, { yNames: 'rent', yBlock: regressionBlock(), drop: ['outcome'] });
using learn = tabularLearner(dls, { metrics: [rmse, r2Score()] });
await learn.fitOneCycle(8, { lrMax: 1e-2 });

const { value } = await learn.predict({ district: 'Harbour', area: 60, balcony: true, listed: '2024-05-01' });
console.log(`60 m² at the harbour: ${Math.round(value)} a month`);

const [first] = await predictTable(learn, file);
console.log(`The file's first flat: ${Math.round(first.value)}, and really ${String(dls.data.table.row(0).rent)}`);

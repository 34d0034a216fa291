// A table's columns as a data block's plan, validated on rows that it has never seen.
import { accuracy, categoryBlock, randomSplitter, setSeed } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import { permutationImportance, plotImportance } from '@onecycle/interpret';
import { categorify, fillMissing, normalize, tabularData, tabularLearner } from '@onecycle/tabular';
import { dataOr } from '../arguments.js';
import { rowsIn } from '../rows.js';
import { holdOut } from './hold-out.js';

setSeed(42);
const { known, held } = holdOut(await rowsIn(await dataOr(URLs.adultSample), 'adult.csv', 2000));

const adults = await tabularData(known, {
  catNames: ['workclass', 'education', 'marital-status', 'occupation', 'relationship'],
  contNames: ['age', 'education-num', 'capital-gain', 'hours-per-week'],
  yNames: 'salary',
  yBlock: categoryBlock(),
  procs: [categorify(), fillMissing(), normalize()],
  splits: randomSplitter(),
});
const dls = await adults.dataloaders({ bs: 64 });
using learn = tabularLearner(dls, { metrics: [accuracy] });
await learn.fitOneCycle(3);

console.log('On the held-out rows:', await learn.validate({ dl: dls.testDl(held, { withLabels: true }) }));
console.log(plotImportance(await permutationImportance(learn)));

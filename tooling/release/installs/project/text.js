import { loadLearner, ready, setSeed } from '@onecycle/core';
import { awdLstm, text, textClassifierLearner, TextDataLoaders } from '@onecycle/text';

setSeed(1);
const dls = await TextDataLoaders.fromCsv('reviews.csv', { textCol: 'review', labelCol: 'mood', bs: 16 });
const config = { embSz: 16, nHid: 16, nLayers: 1 };
const learn = await textClassifierLearner(dls, awdLstm, { pretrained: false, config, dropMult: 0 });
await learn.fitOneCycle(8, { lrMax: 2e-2 });
await learn.export('text.safetensors');

const model = await loadLearner('text.safetensors', { plugins: [text] });
const answers = [await model.predict('The book was great'), await model.predict('The book was awful')];
console.log(JSON.stringify({ engine: (await ready()).name, labels: answers.map(({ label }) => label) }));

// The data block for a language model and for a classifier, each validated on reviews that it has never seen.
import { accuracy, categoryBlock, colReader, dataBlock, perplexity, randomSplitter, setSeed } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import { showBatch, showResults } from '@onecycle/interpret';
import { awdLstm, languageModelLearner, textBlock, textClassifierLearner } from '@onecycle/text';
import { dataOr, small } from '../arguments.js';
import { rowsIn } from '../rows.js';
import { holdOut } from './hold-out.js';

setSeed(42);
const { known, held } = holdOut(await rowsIn(await dataOr(URLs.imdbSample), 'texts.csv', 100));
const reviews = { getX: colReader('text'), splitter: randomSplitter({ validPct: 0.1 }) };
const model = { pretrained: false, config: { embSz: small ? 16 : 64, nHid: small ? 16 : 128, nLayers: 2 } };

const streams = await dataBlock({ blocks: [textBlock({ isLm: true })], ...reviews }).dataloaders(known, { bs: 16 });
console.log(await showBatch(streams, { maxN: 2 }));
using writer = await languageModelLearner(streams, awdLstm, { ...model, dropMult: 0.3, metrics: [perplexity] });
await writer.fitOneCycle(2, { lrMax: 2e-2 });
await writer.saveEncoder('models/reviews-encoder.safetensors');
console.log('The language model on the held-out reviews:', await writer.validate({ dl: streams.testDl(held) }));

const blocks = [textBlock({ vocab: streams.vocab }), categoryBlock()] as const;
const dls = await dataBlock({ blocks, getY: colReader('label'), ...reviews }).dataloaders(known, { bs: 16 });
using learn = await textClassifierLearner(dls, awdLstm, { ...model, metrics: [accuracy] });
await learn.loadEncoder('models/reviews-encoder.safetensors');
await learn.fineTune(small ? 1 : 4, { baseLr: 2e-2, lrMult: 1 });
const dl = dls.testDl(held, { withLabels: true });
console.log(await showResults(learn, { dl, maxN: 2 }));
console.log('The classifier on the held-out reviews:', await learn.validate({ dl }));

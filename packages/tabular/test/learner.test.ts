import { accuracy, BatchNorm, loadLearner, r2Score, regressionBlock, tf } from '@onecycle/core';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { addDatepart, categorify, predictTable, readTable, tabular, tabularLearner } from '../src/index.js';
import { fileWith, houses, largestDifference, notices, trained } from './helpers.js';

const packageFolder = fileURLToPath(new URL('..', import.meta.url));

test.each([
  ['both kinds of column', {}, 0.93],
  ['only continuous columns', { catNames: [], contNames: ['price'] }, 0.93],
  ['only categorical columns', { contNames: [] }, 0.65],
])('it classifies with %s', async (_, columns, goal) => {
  const { metrics, learn } = await trained(houses(), columns, { metrics: [accuracy], epochs: 10 });
  expect(metrics.accuracy).toBeGreaterThan(goal);
  expect((await learn.predict({ area: 120, town: 'Cedar', price: 180 })).label).toBe('yes');
});

test.each([
  [1, 0],
  [1e-9, 0],
  [1e12, 0],
  [1, -1e5],
])('a target times %d plus %d trains well without yRange', async (scale, shift) => {
  const rows = houses(400, (_, price) => ({ y: price * scale + shift }));
  const { metrics, learn } = await trained(
    rows,
    { yNames: 'y', yBlock: regressionBlock() },
    { metrics: [r2Score()], epochs: 8 },
  );
  expect(metrics.r2Score).toBeGreaterThan(0.97);
  expect(Math.abs(((await learn.predict({ area: 80, town: 'Cedar' })).value - shift) / scale - 140)).toBeLessThan(10);
});

test('batch norm can be left out or added, and a recipe spells out every default', async () => {
  const normsOf = async (options) => {
    const { learn } = await trained(houses(), {}, { ...options, epochs: 0 });
    return [...learn.model.namedModules().values()].filter((layer) => layer instanceof BatchNorm).length;
  };
  expect(await normsOf({ bnFinal: true })).toBe(3);
  expect(await normsOf({ useBn: false })).toBe(1);
  expect(await normsOf({ useBn: false, bnCont: false })).toBe(0);
  const { model } = (await trained(houses(), {}, { epochs: 0, layers: undefined })).learn;
  expect(model.recipe.config).toMatchObject({ layers: [200, 100], useBn: true, bnCont: true, bnFinal: false });
});

test('options shape the model', async () => {
  const options = { layers: [5, 4], ps: [0.1, 0], embedP: 0.2, embSzs: { town: 7 }, yRange: [0, 50], epochs: 0 };
  const { learn, dls } = await trained(houses(), { yNames: 'price' }, options);
  expect(
    learn.model
      .parameters()
      .filter(({ role }) => role === 'weight')
      .map(({ shape }) => shape),
  ).toEqual([
    [4, 7],
    [5, 8],
    [4, 5],
    [1, 4],
  ]);
  expect([...learn.model.namedModules().values()].flatMap(({ p }) => p ?? [])).toEqual([0.2, 0.1]);
  expect((await learn.predict({ area: 1e6, town: 'Ash' })).value).toBeLessThanOrEqual(50);
  expect(notices.at(-1)).toContain('outside yRange');
  await expect(trained(houses(), {}, { yRange: [0, 1] })).rejects.toThrow('the target is classes');
  await expect(
    trained(
      houses(99, (index) => (index === 3 ? { area: null } : {})),
      { procs: [categorify()] },
    ),
  ).rejects.toThrow('Add fillMissing()');
  expect(() => tabularLearner(dls, { embSzs: { Town: 3 } })).toThrow('Is it "town"?');
  expect(() => tabularLearner(Promise.resolve(dls))).toThrow('Is an await missing?');
});

describe('at prediction', () => {
  const probsOf = async (learn, row) => [...(await learn.predict(row)).probs];

  test('a gap in a column that had none is filled, and an unseen category is unknown', async () => {
    const { learn, dls } = await trained(houses());
    const median = dls.preprocessing.input.recipe.config.conts[0].fill;
    expect(await probsOf(learn, { area: null, town: 'Ash' })).toEqual(
      await probsOf(learn, { area: median, town: 'Ash' }),
    );
    expect(await probsOf(learn, { area: 50, town: 'Elm' })).toEqual(await probsOf(learn, { area: 50, town: null }));
    expect(dls.data.process([{ area: 50, town: 'Elm' }]).xs()).toMatchObject({ data: { 0: 0 }, shape: [1, 2] });
  });

  test('what meant a gap in training still does', async () => {
    const { learn } = await trained(
      houses(400, (index) => (index % 9 === 0 ? { area: -999 } : {})),
      { read: { missing: ['-999'] } },
    );
    const file = fileWith('area,town\n-999,Ash\n');
    const tables = [
      await predictTable(learn, file),
      await predictTable(learn, file, { read: { missing: ['?'] } }),
      await predictTable(learn, await readTable(file)),
    ];
    const gap = await learn.predict({ area: null, town: 'Ash' });
    for (const prediction of [await learn.predict({ area: -999, town: 'Ash' }), ...tables.flat()])
      expect(prediction).toMatchObject(gap);
  });

  test('each prediction says where its row is, and unseen values get a notice', async () => {
    const { learn } = await trained(houses());
    const predictions = await predictTable(learn, fileWith('area,town\n50,Ash\n,\n60,ASH\n'));
    expect(predictions.map(({ at }) => at)).toEqual(['line 2', 'line 4']);
    expect(notices.at(-1)).toContain('"town": 1 of 2, such as "ASH" at line 4');
  });

  test('columns are matched by name, values may be text, and no target is needed', async () => {
    const { learn } = await trained(houses());
    expect(await probsOf(learn, { other: 1, 'Town ': ' Cedar ', area: '50.5' })).toEqual(
      await probsOf(learn, { area: 50.5, town: 'Cedar', dear: 'no' }),
    );
    await expect(learn.predict({ aera: 1, town: 'Ash' })).rejects.toThrow('no column "area". Is it "aera"?');
    await expect(learn.predict({ town: 'Ash' })).rejects.toThrow('give it as null');
    await expect(learn.predict({ area: 'large', town: 'Ash' })).rejects.toThrow(/"large"/);
    await expect(learn.predict('houses.csv')).rejects.toThrow('predictTable');
  });

  test('a column that was constant has scale 1, and no later value of it upsets the model', async () => {
    const { learn, dls } = await trained(
      houses(400, () => ({ floors: 2 })),
      { contNames: ['area', 'floors'] },
    );
    expect(dls.data.process([{ area: 1, town: 'Ash', floors: 5 }]).xs().data[2]).toBe(3);
    expect(await probsOf(learn, { area: 50, town: 'Ash', floors: 1e6 })).toEqual(
      await probsOf(learn, { area: 50, town: 'Ash', floors: 2 }),
    );
  });

  test('a file is read by the types and the date order of training, not guessed again', async () => {
    const lines = houses(200).map(
      ({ town, dear }, index) =>
        `${{ Ash: '007', Birch: '1.10', Cedar: 'A1' }[town]},${10 + (index % 18)}/0${1 + (index % 9)}/2020,${dear}`,
    );
    const { learn } = await trained(fileWith(`code,day,dear\n${lines.join('\n')}`), {
      catNames: ['code'],
      contNames: [],
      dateNames: ['day'],
      read: { types: { code: 'text' } },
    });
    const [prediction] = await predictTable(learn, fileWith('day,code\n03/04/2020,1.10\n'));
    expect(prediction).toEqual({
      ...(await learn.predict({ code: '1.10', day: new Date('2020-04-03') })),
      at: 'line 2',
    });
    expect(prediction.probs).not.toEqual((await learn.predict({ code: '1.1', day: new Date('2020-04-03') })).probs);
    expect(prediction.probs).not.toEqual((await learn.predict({ code: '1.10', day: new Date('2020-03-04') })).probs);
  });

  test('a model trained on the parts from addDatepart takes the date', async () => {
    const rows = houses(100, (index) => ({ date: new Date(Date.UTC(2020, 0, index)) }));
    const { learn, dls } = await trained(addDatepart(await readTable(rows), 'date'), {
      catNames: ['Month'],
      contNames: ['Elapsed'],
    });
    const [row] = dls.data.valid.rows;
    const { probs } = await learn.predict(rows[row]);
    expect((await learn.predict(dls.data.table.row(row))).probs).toEqual(probs);
    expect(largestDifference(probs, (await learn.getPreds()).preds.data.subarray(0, 2))).toBeLessThan(1e-6);
  });

  test('a whole table is predicted in batches, in order, and testDl labels itself when it can', async () => {
    const { learn, dls } = await trained(houses(), {}, { metrics: [accuracy] });
    const rows = houses(23);
    const singly = (await learn.predictAll(rows, { bs: 1 })).flatMap(({ probs }) => [...probs]);
    expect(
      largestDifference(
        (await predictTable(learn, rows, { bs: 5 })).flatMap(({ probs }) => [...probs]),
        singly,
      ),
    ).toBeLessThan(1e-6);

    const labelled = await learn.getPreds({ dl: dls.testDl(rows) });
    expect([...labelled.targets.data]).toEqual(rows.map(({ dear }) => Number(dear === 'yes')));
    expect(largestDifference(labelled.preds.data, singly)).toBeLessThan(1e-6);
    for (const csv of ['town,area\nAsh,50\n', 'town,area,dear\nAsh,50,\n']) {
      expect(
        (await learn.getPreds({ dl: dls.testDl(await dls.data.readTable(fileWith(csv))) })).targets,
      ).toBeUndefined();
    }
    expect(() => dls.testDl([rows[0], { ...rows[1], dear: 'maybe' }])).toThrow(/index 1.*"maybe"/);
    expect(() => dls.testDl([rows[0], { ...rows[1], dear: null }])).toThrow(/withLabels: false/);
  });
});

test('an export predicts in a new process as the learner did, and holds no rows', async () => {
  const rows = houses(200, (index) => ({
    sold: new Date(Date.UTC(2020, 0, index)),
    ...(index % 9 === 0 && { area: null }),
  }));
  const { learn } = await trained(rows, { yNames: 'price', dateNames: ['sold'] });
  const file = fileWith('', 'model.safetensors');
  await learn.export(file);
  const row = { area: null, town: 'Cedar', sold: '2020-03-01' };
  const script = `
    import { loadLearner } from '@onecycle/core';
    import { tabular } from '@onecycle/tabular';
    const model = await loadLearner(process.argv[1], { plugins: [tabular] });
    console.log((await model.predict(${JSON.stringify(row)})).value);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script, file], {
    cwd: packageFolder,
    encoding: 'utf8',
  });
  expect(Number(output)).toBe((await learn.predict(row)).value);
  expect(rows.filter(({ price }) => readFileSync(file).includes(String(price))).length).toBeLessThanOrEqual(1);

  const before = tf.memory().numTensors;
  {
    using model = await loadLearner(file, { plugins: [tabular], target: regressionBlock() });
    expect(await predictTable(model, rows)).toEqual(await predictTable(learn, rows));
  }
  expect(tf.memory().numTensors).toBe(before);
});

test('the package bundles for a browser', async () => {
  const { metafile } = await build({
    entryPoints: ['dist/index.js'],
    absWorkingDir: packageFolder,
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((input) => /sharp|engine-cpu|platform\/node/.test(input))).toEqual([]);
});

test('a model whose scale is damaged is not built', () => {
  const part = tabular.models.find(({ id }) => id === 'TabularModel');
  expect(() => part.build({ embSzs: [], nCont: 1, nOut: 1, yScale: { mean: 1, std: [1] } }, [])).toThrow('yScale');
});

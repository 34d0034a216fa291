// In a file of its own, as no test before it may call setSeed.
import * as oc from '@onecycle/core';
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import * as cb from '../src/index.js';
import { owned, scratchFolder } from './helpers.js';
import { makeLearner } from './scenario.js';

test('a script with no seed resumes if its split is fixed, and is otherwise told the seed that it had', async () => {
  const [fixed, drawn] = [scratchFolder(), scratchFolder()];
  // Each of its two runs has the seed that the process drew.
  const script = `
    import { makeLearner } from './scenario.js';
    const losses = [];
    for (const [folder, splitSeed] of ${JSON.stringify([[drawn], [fixed, 1]])}) {
      const keep = { order: 1, atSafePoint: ({ iter }, point) => iter === 2 ? void (half = point.snapshot()) : undefined };
      let half;
      const learn = await makeLearner({ splitSeed, cbs: [keep] });
      await learn.fit(1);
      await half.save(folder + '/fit-0.safetensors');
      losses.push(learn.recorder.losses);
    }
    console.log(JSON.stringify(losses));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: import.meta.dirname });
  const [ofDrawn, ofFixed] = JSON.parse(output);
  const resume = async (folder, splitSeed) => {
    const learn = owned(await makeLearner({ splitSeed, cbs: [cb.checkpoint(folder)] }));
    await learn.fit(1);
    return learn.recorder.losses;
  };

  const { message } = await resume(drawn).catch((error) => error);
  expect(await resume(fixed, 1)).toEqual(ofFixed);
  oc.setSeed(Number(/begin the script with setSeed\((\d+)\)/.exec(message)[1]));
  expect(await resume(drawn)).toEqual(ofDrawn);
});

import { rowOf } from '@onecycle/core';
import { explainRow, type Method } from '../explain/explanation.js';
import type { Findings } from '../items/findings.js';
import { brief, chance } from '../support/numbers.js';
import type { Exhibit } from './exhibits.js';

/** Reloads one item of a pass to show it; with a `method`, along with the reasons for its prediction. */
export async function exhibitAt(findings: Findings, place: number, method?: Method): Promise<Exhibit> {
  const { subject, outcomes } = findings;
  const { index, source, loss, probability } = findings.itemAt(place);
  const { x } = await subject.viewer.load(index);
  const view = subject.viewer.viewOf(x);
  return {
    content: method && view.kind !== 'label' ? await explainRow(subject, x, view, method) : view,
    ...subject.compare(findings.decodedAt(place), rowOf(outcomes.targets, place)),
    probability: probability === undefined ? undefined : chance(probability),
    loss: brief(loss),
    source,
  };
}

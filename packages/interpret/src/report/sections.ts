import { lineChart, type LineChartOptions } from '@onecycle/plot';
import { methodFor } from '../explain/explanation.js';
import { importanceIn } from '../explain/importance.js';
import { runsWithin } from '../explain/words.js';
import type { Findings } from '../items/findings.js';
import { lossChart, metricChart } from '../pictures/curves.js';
import type { Content } from '../pictures/exhibits.js';
import { lossCurves, metricCurves } from '../pictures/history.js';
import { exhibitAt } from '../pictures/item-exhibit.js';
import { predictionChart } from '../pictures/predictions.js';
import { largestSize, range, share } from '../support/numbers.js';
import { clipped } from '../support/text.js';
import { cards } from './cards.js';
import { bar, type Html, markup, type Section, table } from './html.js';

// These bound the time that a report takes, whatever the items are.
const TOKENS_FOR_A_TEXT = 6000;
const TOKENS_IN_ALL = 120_000;
const MOST_FIELDS = 200;
const SHUFFLED_ROWS = 150_000;
const MOST_CHARTS = 6;

const HOW_TO_READ: Record<Content['kind'], string> = {
  image: ' Bright places spoke for the prediction.',
  text: ' Blue words spoke for the prediction, and orange ones against it.',
  fields: ' A blue bar to the right raised the prediction, and an orange one to the left lowered it.',
  label: '',
};

/** Each chart is an image of its own, so nothing in it can reach the page. They are narrow enough for a phone. */
async function charts(all: readonly LineChartOptions[]): Promise<Html> {
  const images = [];
  for (const options of all.slice(0, MOST_CHARTS)) {
    const svg = await lineChart({ width: 400, height: 220, ...options }).toSvg();
    images.push(
      markup`<img class="panel" src="data:image/svg+xml,${encodeURIComponent(svg)}" alt="Chart: ${options.title}">`,
    );
  }
  return markup`<div class="charts">${images}</div>`;
}

export async function trainingSection({ learn }: Pick<Findings, 'learn'>): Promise<Section | undefined> {
  const { history } = learn.recorder;
  if (!history.some(({ losses }) => losses.length > 0)) return undefined;
  // One point makes no curve, and the figures above have it.
  const metrics = metricCurves(history).filter(({ y }) => y.length > 1);
  return {
    id: 'training',
    title: 'Training',
    body: await charts([lossChart(lossCurves(history)), ...metrics.map(metricChart)]),
  };
}

export async function predictionsSection({ outcomes, length }: Findings): Promise<Section | undefined> {
  if (outcomes.preds.data.length !== outcomes.targets.data.length) return undefined;
  const outputs = range(Math.min(MOST_CHARTS, outcomes.preds.data.length / length));
  return {
    id: 'predictions',
    title: 'Predicted against actual',
    note: 'A perfect model would put every point on the line.',
    body: await charts(outputs.map((output) => ({ ...predictionChart(outcomes, output), height: 400 }))),
  };
}

export async function topLossesSection(findings: Findings, k: number): Promise<Section> {
  const { subject, outcomes } = findings;
  const method = methodFor(subject, TOKENS_FOR_A_TEXT);
  const exhibits = [];
  let [tokens, unexplained] = [0, 0];
  for (const place of findings.byLoss().subarray(0, k)) {
    const { x } = await subject.viewer.load(outcomes.indices[place]);
    const cost = subject.viewer.viewOf(x).kind === 'text' ? runsWithin(TOKENS_FOR_A_TEXT, x) * x.data.length : 0;
    const isAffordable = tokens + cost <= TOKENS_IN_ALL;
    if (isAffordable) tokens += cost;
    else unexplained++;
    exhibits.push(await exhibitAt(findings, place, isAffordable ? method : undefined));
  }
  const cut = unexplained > 0 ? ` To save time, ${unexplained} of these texts are not explained.` : '';
  return {
    id: 'top-losses',
    title: 'Top losses',
    note: `Where the model did worst, and why.${HOW_TO_READ[exhibits[0].content.kind]}${cut}`,
    body: await cards(exhibits, 'page'),
  };
}

export async function importanceSection({ subject, learn, outcomes, scores }: Findings): Promise<Section | undefined> {
  if (!Number.isFinite(scores.loss)) return undefined;
  const view = subject.viewer.viewOf((await subject.viewer.load(outcomes.indices[0])).x);
  if (view.kind !== 'fields' || view.fields.length > MOST_FIELDS) return undefined;
  const nRepeats = 3;
  const maxItems = Math.min(5000, Math.floor(SHUFFLED_ROWS / (nRepeats * view.fields.length)));
  const fields = await importanceIn(subject, learn.lossFunc, { nRepeats, maxItems });
  const largest = largestSize(fields.map(({ importance }) => importance));
  const decimals = Math.min(12, Math.max(0, 3 - Math.floor(Math.log10(largest || 1))));
  const rows = fields.map(({ name, importance, std }) => [
    clipped(name),
    bar(0, Math.max(0, share(importance, largest))),
    Number(importance.toFixed(decimals)).toFixed(decimals), // Twice, as once leaves a minus before a zero.
    `± ${std.toFixed(decimals)}`,
  ]);
  return {
    id: 'importance',
    title: 'Importance',
    note: 'How much the loss rises when one field is shuffled among the items. Fields that say the same thing share their credit.',
    body: table('Importance of each field', ['Field', '', 'Rise of the loss', 'Spread'], rows),
  };
}

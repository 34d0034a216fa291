// The report on a model that gives each pixel a class.
import { countOf, type HostArray, isLeader, type MaskClass } from '@onecycle/core';
import { imageDataUri, saveFile } from '@onecycle/plot';
import { mostConfusedIn } from '../classes/confusion.js';
import { legendOf, type MaskExhibit, verdictOf } from '../masks/mask-picture.js';
import { overlaid } from '../masks/overlay.js';
import { pixelScoresOf } from '../masks/pixel-scores.js';
import { exhibitsOf, NAN_WARNING, type Survey } from '../masks/survey.js';
import { brief, chance, percent, share, sum } from '../support/numbers.js';
import { clipped } from '../support/text.js';
import { sourceOf } from './cards.js';
import { MOST_PAIRS, MOST_ROWS } from './class-sections.js';
import { bar, type Html, markup, type Section, table } from './html.js';
import { pageOf } from './page.js';
import { byModel } from './report.js';
import { trainingSection } from './sections.js';

const PICTURE_SIZE = 384;

const pixelsIn = ({ matrix }: Survey): number => sum(matrix.map(sum));

export async function saveMaskReport(
  survey: Survey,
  path: string,
  { title, k }: { title: string; k: number },
): Promise<void> {
  if (!isLeader()) return;
  const { subject, classes, items, matrix, scores } = survey;
  const { pixelAccuracy = share(sum(matrix.map((counts, id) => counts[id])), pixelsIn(survey)), ...metrics } =
    scores.metrics;
  const figures = Object.entries({ ...metrics, loss: scores.loss }).map(
    ([name, value]) => [name, brief(value)] as const,
  );
  const task = `One of ${classes.length} classes for each pixel of ${countOf(items.length, 'image')}`;
  const sections = [await trainingSection(survey), classesSection(survey), await topLossesSection(survey, k)];
  const page = await pageOf({
    title,
    summary: `${task}, ${byModel(subject.model)}.${Number.isNaN(scores.loss) ? ` ${NAN_WARNING}` : ''}`,
    figures: [['pixel accuracy', percent(pixelAccuracy, 1)], ...figures],
    sections: sections.filter((section) => section !== undefined),
  });
  await saveFile(path, page);
}

/** The page's policy allows no inline style, so the colour is SVG. */
const keyOf = ({ name, color }: MaskClass): Html =>
  markup`<span class="key"><svg aria-hidden="true"><rect width="100%" height="100%" fill="${color}"/></svg>
    <bdi>${clipped(name)}</bdi></span>`;

function classesSection(survey: Survey): Section {
  const { classes, matrix } = survey;
  const total = pixelsIn(survey);
  const present = pixelScoresOf(survey)
    .map((scores, id) => ({ ...scores, id }))
    .filter(({ pixels }) => pixels > 0)
    .sort((a, b) => b.pixels - a.pixels);
  const rows = present
    .slice(0, MOST_ROWS)
    .map(({ id, iou, dice, precision, recall, pixels }) => [
      keyOf(classes[id]),
      bar(0, iou),
      ...[iou, dice, precision, recall].map((score) => percent(score, 1)),
      chance(pixels / total),
    ]);
  const pairs = mostConfusedIn(
    classes.map(({ name }) => name),
    matrix,
    1,
  )
    .slice(0, MOST_PAIRS)
    .map(({ actual, predicted, count }) => [`${clipped(actual)} → ${clipped(predicted)}`, percent(count / total, 1)]);
  const scores = table('Scores by class', ['Class', '', 'IoU', 'Dice', 'Precision', 'Recall', 'Pixels'], rows);
  const confused = pairs.length > 0 && table('Most confused', ['Most confused', 'Pixels'], pairs);
  const absent = classes.length - present.length;
  return {
    id: 'classes',
    title: 'Classes',
    note: [
      present.length > MOST_ROWS ? `The largest ${MOST_ROWS} of ${present.length}.` : 'The largest first.',
      'IoU is the area that the actual and the predicted class share, over the area of both.',
      absent > 0 ? `No pixel here belongs to the other ${absent}.` : '',
    ].join(' '),
    body: markup`<div class="${confused && 'beside'}">${scores}${confused}</div>`,
  };
}

async function topLossesSection(survey: Survey, k: number): Promise<Section> {
  const exhibits = await exhibitsOf(survey, survey.items.slice(0, k));
  const cards = [];
  for (const exhibit of exhibits) cards.push(await cardOf(exhibit));
  return {
    id: 'top-losses',
    title: 'Top losses',
    note: 'Where the model did worst: each image, its actual mask, and the predicted one. Hatched pixels are ignored.',
    body: markup`<ul class="legend">${legendOf(exhibits).map((each) => markup`<li>${keyOf(each)}</li>`)}</ul>
      <ul class="cards masks">${cards}</ul>`,
  };
}

async function cardOf(exhibit: MaskExhibit): Promise<Html> {
  const { pixels, actual, predicted, loss } = exhibit;
  const image = async (shown: HostArray | undefined, alt: string): Promise<Html | undefined> =>
    shown && markup`<img src="${await imageDataUri(shown, { maxSize: PICTURE_SIZE })}" alt="${alt}">`;
  const pictures = [
    await image(pixels, 'The image as the model saw it'),
    await image(actual && overlaid(pixels, actual), 'Its actual mask'),
    await image(predicted && overlaid(pixels, predicted), 'Its predicted mask'),
  ];
  return markup`<li class="card"><div class="pictures">${pictures}</div>
    <dl class="facts">
      <div><dt>Predicted</dt><dd>${verdictOf(exhibit) ?? 'All pixels are ignored'}</dd></div>
      <div><dt>Loss</dt><dd>${loss}</dd></div>
    </dl>
    ${sourceOf(exhibit)}
  </li>`;
}

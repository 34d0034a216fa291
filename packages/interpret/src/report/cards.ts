import { countOf } from '@onecycle/core';
import { imageDataUri } from '@onecycle/plot';
import {
  type Content,
  excerpt,
  type Exhibit,
  type Field,
  MOST_FIELDS,
  type Part,
  scaled,
} from '../pictures/exhibits.js';
import { clipped, shortSource } from '../support/text.js';
import { bar, type Html, markup, table } from './html.js';

/** How much of an item a card shows. */
const ROOM = {
  cell: { pixels: 128, words: 60 },
  page: { pixels: 224, words: 150 },
};
const STRONG_FIELDS = 7;
const SHADES = 5;

export async function cards(exhibits: readonly Exhibit[], place: keyof typeof ROOM): Promise<Html> {
  const first = exhibits.at(0)?.content;
  if (first?.kind === 'fields' && first.fields.every(({ weight }) => weight === undefined)) return rowTable(exhibits);
  const items = [];
  for (const exhibit of exhibits)
    items.push(card(exhibit, await contentOf(exhibit.content, ROOM[place]), place === 'cell'));
  const isPair = first?.kind === 'image' && first.heat !== undefined;
  return markup`<ul class="cards ${isPair ? 'pairs' : first?.kind}">${items}</ul>`;
}

function answerOf({ predicted = '', probability, isRight }: Exhibit): Html {
  const tone = isRight === undefined ? '' : isRight ? 'right' : 'wrong';
  return markup`<bdi class="answer ${tone}">${clipped(predicted)}</bdi> ${probability && markup`<small>${probability}</small>`}`;
}

export const sourceOf = ({ source = '' }: Pick<Exhibit, 'source'>): Html =>
  markup`<span class="source" title="${clipped(source, 400)}">${clipped(shortSource(source), 80)}</span>`;

function card(exhibit: Exhibit, content: Html, isInCell: boolean): Html {
  // A cell's heading has named both classes.
  const answers = isInCell
    ? [['Probability', exhibit.probability]]
    : [
        ['Predicted', answerOf(exhibit)],
        ['Actual', markup`<bdi>${clipped(exhibit.actual ?? '')}</bdi>`],
      ];
  const facts = [...answers, ['Loss', exhibit.loss]];
  return markup`<li class="card">${content}
    <dl class="facts">
      ${facts.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}
    </dl>
    ${sourceOf(exhibit)}
  </li>`;
}

async function contentOf(content: Content, room: (typeof ROOM)['cell']): Promise<Html> {
  switch (content.kind) {
    case 'image': {
      const { pixels, heat } = content;
      const plain = await imageDataUri(pixels, { maxSize: room.pixels });
      const hot = heat && (await imageDataUri(pixels, { heat, maxSize: room.pixels }));
      const overlay =
        hot !== undefined && markup`<img src="${hot}" alt="The same image, bright where it decided the prediction">`;
      return markup`<div class="pictures"><img src="${plain}" alt="The image as the model saw it">${overlay}</div>`;
    }
    case 'text':
      return markup`<p class="words" dir="auto">${scaled(excerpt(content.words, room.words)).map(word)}</p>`;
    case 'fields':
      return weighedFields(content.fields);
    case 'label':
      return markup`<p class="words" dir="auto">${clipped(content.text, 400)}</p>`;
  }
}

function word({ text, weight }: Required<Part>): Html {
  const [shade, shown] = [Math.round(Math.abs(weight) * SHADES), clipped(text, 40)];
  return shade > 0
    ? markup`<mark class="${weight > 0 ? 'for' : 'against'} s${shade}">${shown}</mark> `
    : markup`${shown} `;
}

/** The strongest fields first. The weak ones fold away. */
function weighedFields(all: readonly Field[]): Html {
  const fields = scaled(all).sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
  const entryOf = ({ name, text, weight }: Required<Field>): Html =>
    markup`<dt>${clipped(name, 60)}</dt><dd>${clipped(text, 60)}</dd><dd>${bar(0.5, 0.5 + weight / 2)}</dd>`;
  const [strong, weak] = [fields.slice(0, STRONG_FIELDS), fields.slice(STRONG_FIELDS, MOST_FIELDS)];
  const summary = `${countOf(weak.length, 'weaker field')}${fields.length > MOST_FIELDS ? ` of ${fields.length - STRONG_FIELDS}` : ''}`;
  const folded =
    weak.length > 0 &&
    markup`<details><summary>${summary}</summary><dl class="row">${weak.map(entryOf)}</dl></details>`;
  return markup`<div class="weights"><dl class="row">${strong.map(entryOf)}</dl>${folded}</div>`;
}

const fieldsOf = ({ content }: Exhibit): readonly Field[] => (content.kind === 'fields' ? content.fields : []);

/** Rows are easier to compare in one table than on a card each. */
function rowTable(exhibits: readonly Exhibit[]): Html {
  const names = fieldsOf(exhibits[0]).map(({ name }) => clipped(name, 60));
  const rest = names.length > MOST_FIELDS ? [`${names.length - MOST_FIELDS} more`] : [];
  const rows = exhibits.map((exhibit) => [
    sourceOf(exhibit),
    clipped(exhibit.actual ?? ''),
    answerOf(exhibit),
    exhibit.loss ?? '',
    ...fieldsOf(exhibit)
      .slice(0, MOST_FIELDS)
      .map(({ text }) => clipped(text, 60)),
    ...rest.map(() => '…'),
  ]);
  const headings = ['Source', 'Actual', 'Predicted', 'Loss', ...names.slice(0, MOST_FIELDS), ...rest];
  return markup`<div class="rows">${table('Rows', headings, rows)}</div>`;
}

import { imageDataUri } from '@onecycle/plot';
import { type Content, excerpt, type Exhibit, type Part, scaled, shortSource } from '../pictures/exhibits.js';
import { bar, clipped, type Html, markup } from './html.js';

/** How much of an item a card shows. */
const ROOM = {
  small: { pixels: 128, words: 60, fields: 16 },
  large: { pixels: 224, words: 150, fields: 16 },
};
const WEIGHED_FIELDS = 7;
const SHADES = 5;

export async function cards(exhibits: readonly Exhibit[], size: keyof typeof ROOM): Promise<Html> {
  const items = [];
  for (const exhibit of exhibits) items.push(card(exhibit, await contentOf(exhibit.content, ROOM[size])));
  const first = exhibits.at(0)?.content;
  const isPair = first?.kind === 'image' && first.heat !== undefined;
  return markup`<ul class="cards ${isPair ? 'pairs' : first?.kind}">${items}</ul>`;
}

function card({ actual = '', predicted = '', probability, loss, source = '', isRight }: Exhibit, content: Html): Html {
  const tone = isRight === undefined ? '' : isRight ? 'right' : 'wrong';
  return markup`<li class="card">${content}
    <dl class="facts">
      <dt>Predicted</dt><dd><bdi class="answer ${tone}">${clipped(predicted)}</bdi> ${probability}</dd>
      <dt>Actual</dt><dd><bdi>${clipped(actual)}</bdi></dd>
      <dt>Loss</dt><dd>${loss}</dd>
    </dl>
    <p class="source" title="${clipped(source, 400)}">${clipped(shortSource(source), 80)}</p>
  </li>`;
}

async function contentOf(content: Content, room: (typeof ROOM)['small']): Promise<Html> {
  switch (content.kind) {
    case 'image': {
      const { pixels, heat } = content;
      const plain = await imageDataUri(pixels, { maxSize: room.pixels });
      const hot = heat && (await imageDataUri(pixels, { heat, maxSize: room.pixels }));
      const overlay = hot !== undefined && markup`<img src="${hot}" alt="The same image, bright where it decided the prediction">`;
      return markup`<div class="pictures"><img src="${plain}" alt="The image as the model saw it">${overlay}</div>`;
    }
    case 'text':
      return markup`<p class="words" dir="auto">${scaled(excerpt(content.words, room.words)).map(word)}</p>`;
    case 'fields':
      return fieldList(content.fields, room.fields);
    case 'label':
      return markup`<p class="words" dir="auto">${clipped(content.text, 400)}</p>`;
  }
}

function word({ text, weight }: Required<Part>): Html {
  const [shade, shown] = [Math.round(Math.abs(weight) * SHADES), clipped(text, 40)];
  return shade > 0 ? markup`<mark class="${weight > 0 ? 'for' : 'against'} s${shade}">${shown}</mark> ` : markup`${shown} `;
}

/** Fields with weights come strongest first, and the weak ones fold away. */
function fieldList(all: readonly (Part & { name: string })[], most: number): Html {
  const isWeighed = all.some(({ weight }) => weight !== undefined);
  const fields = scaled(all).sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
  const list = (some: typeof fields): Html =>
    markup`<dl class="row ${isWeighed && 'weighed'}">${some.map(
      ({ name, text, weight }) =>
        markup`<dt>${clipped(name, 60)}</dt><dd>${clipped(text, 60)}</dd>${isWeighed && markup`<dd>${bar(0.5, 0.5 + weight / 2)}</dd>`}`,
    )}</dl>`;
  const [first, last] = isWeighed ? [WEIGHED_FIELDS, WEIGHED_FIELDS + 2 * most] : [most, most];
  const folded = fields.slice(first, last);
  const cut = fields.length > last && markup`<p class="note">and ${fields.length - last} more</p>`;
  const rest = folded.length > 0 ? markup`<details><summary>Weaker fields</summary>${list(folded)}${cut}</details>` : cut;
  return markup`<div class="fields">${list(fields.slice(0, first))}${rest}</div>`;
}

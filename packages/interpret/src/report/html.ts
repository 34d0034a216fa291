import { escapeHtml } from '@onecycle/plot';

/** What `markup` made, and so can be trusted. */
export class Html {
  constructor(readonly markup: string) {}
}

type Inserted = Html | string | number | false | undefined | readonly Inserted[];

function markupOf(value: Inserted): string {
  if (value instanceof Html) return value.markup;
  if (typeof value === 'object') return value.map(markupOf).join('');
  return value === false || value === undefined ? '' : escapeHtml(String(value));
}

/** A template in which every text is escaped, so that no label or file name can become markup. */
export function markup(parts: TemplateStringsArray, ...values: Inserted[]): Html {
  return new Html(parts.map((part, at) => part.replace(/\n\s*/g, '\n') + markupOf(values.at(at))).join(''));
}

/** One part of the page, with an entry in its menu. */
export interface Section {
  readonly id: string;
  readonly title: string;
  /** How to read it. */
  readonly note?: string;
  readonly body: Html;
}

/** A bar from `from` to `to`, as shares of its room. The page's policy allows no inline style, so it is SVG. */
export function bar(from: number, to: number): Html {
  const [x, width] = [Math.min(from, to), Math.abs(to - from)].map((share) => `${(100 * share || 0).toFixed(1)}%`);
  const side = to < from ? 'against' : 'for';
  return markup`<svg class="bar ${side}" aria-hidden="true"><rect x="${x}" width="${width}" height="100%" rx="2"/></svg>`;
}

/** A table that scrolls sideways on a narrow screen. */
export function table(name: string, headings: readonly string[], rows: readonly (readonly (Html | string)[])[]): Html {
  const rowOf = ([first, ...cells]: readonly (Html | string)[]): Html =>
    markup`<tr><th scope="row">${first}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>`;
  return markup`<div class="panel scroll" role="region" aria-label="${name}" tabindex="0"><table class="figures">
    <thead><tr>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows.map(rowOf)}</tbody>
  </table></div>`;
}

import { Html, markup, type Section } from './html.js';
import { STYLES } from './styles.js';

export interface Page {
  readonly title: string;
  readonly summary: string;
  readonly figures: readonly (readonly [name: string, value: string])[];
  readonly sections: readonly Section[];
}

/** Allows this one style sheet and embedded images: no script, no request, no form. */
async function policy(): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(STYLES)));
  const hash = btoa(String.fromCharCode(...digest));
  return `default-src 'none'; img-src data:; style-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'`;
}

const sectionOf = ({ id, title, note, body }: Section): Html =>
  markup`<section id="${id}"><h2>${title}</h2>${note && markup`<p class="note">${note}</p>`}<div>${body}</div></section>`;

export async function pageOf({ title, summary, figures, sections }: Page): Promise<string> {
  return markup`<!doctype html>
    <html lang="en">
    <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="${await policy()}">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>${title}</title>
      <link rel="icon" href="data:,">
      <style>${new Html(STYLES)}</style>
    </head>
    <body>
      <header class="top"><h1>${title}</h1><p class="note">${summary}</p></header>
      <nav aria-label="Sections"><div>${sections.map(({ id, title }) => markup`<a href="#${id}">${title}</a>`)}</div></nav>
      <main>
        <dl class="scores">${figures.map(([name, value]) => markup`<div class="panel"><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>
        ${sections.map(sectionOf)}
      </main>
    </body>
    </html>
  `.markup;
}

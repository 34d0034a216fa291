import { escapeHtml } from '../text/escape.js';
import type { TextSpan } from '../text/fit.js';
import { FONT, GRID, INK, RULE, TONES } from '../theme.js';
import { type Cell, highlight, type Table } from './layout.js';

function spanHtml({ text, weight }: TextSpan): string {
  if (!weight) return escapeHtml(text);
  const against = weight < -0.25 ? ';text-decoration:underline dotted' : '';
  return `<span style="background:${highlight(weight)};border-radius:2px${against}" title="${weight.toFixed(2)}">${escapeHtml(text)}</span>`;
}

/** Styled inline, since a notebook takes the table without its page. `tex2jax_ignore` keeps MathJax off dollar signs. */
export function tableHtml({ title, head, rows, numeric }: Table): string {
  const cellHtml = (tag: 'th' | 'td', { spans, tone }: Cell, column: number): string => {
    const long = spans.some(({ text }) => /\S{30}/.test(text));
    const style = [
      'padding:6px 10px;vertical-align:top;white-space:pre-wrap',
      `text-align:${numeric[column] ? 'right' : 'start'}`,
      `border-bottom:1px solid ${tag === 'th' ? RULE : GRID}`,
      ...(long ? ['overflow-wrap:anywhere;min-width:12em'] : []),
      ...(tone ? [`color:${TONES[tone].color}`] : []),
    ];
    return `<${tag} dir="auto" style="${style.join(';')}">${tone ? `${TONES[tone].sign}&nbsp;` : ''}${spans.map(spanHtml).join('')}</${tag}>`;
  };
  const rowHtml = (tag: 'th' | 'td', cells: readonly Cell[]): string =>
    `<tr>${cells.map((cell, c) => cellHtml(tag, cell, c)).join('')}</tr>`;
  return [
    `<div class="tex2jax_ignore mathjax_ignore" style="padding:16px;max-width:960px;overflow-x:auto;background:#fff;color:${INK};font:13px/1.5 ${FONT}">`,
    title
      ? `<div style="font-size:15px;font-weight:bold;margin-bottom:6px;overflow-wrap:anywhere">${escapeHtml(title)}</div>`
      : '',
    '<table style="border-collapse:collapse;font:inherit;color:inherit">',
    `<thead>${rowHtml('th', head)}</thead>`,
    `<tbody>${rows.map((row) => rowHtml('td', row)).join('\n')}</tbody>`,
    '</table></div>',
  ].join('\n');
}

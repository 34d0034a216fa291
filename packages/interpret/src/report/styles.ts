import { range } from '../support/numbers.js';

const tint = (share: number): string => `background: color-mix(in oklab, var(--hue) ${share}%, white)`;
/** Dark text has enough contrast on the first seven of a matrix's shades, and white text on the rest. */
const MATRIX_SHADES = [10, 18, 26, 35, 44, 54, 64, 90, 100];

const PAGE = `
:root { --ink: #1f2933; --muted: #566170; --rule: #dde2e8; --blue: #0067a3; --orange: #b84700; color-scheme: light;
  scroll-padding-top: 56px }
* { box-sizing: border-box }
body { margin: 0; background: #f5f7f9; color: var(--ink); font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere }
.top, nav div, main { max-width: 1200px; margin: 0 auto; padding-inline: clamp(12px, 3vw, 32px) }
.top { padding-top: 32px }
main { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); column-gap: 24px; padding-bottom: 64px }
main > * { grid-column: span 2 }
h1 { margin: 0; font-size: 28px; letter-spacing: -.02em }
h2 { margin: 44px 0 12px; font-size: 20px; letter-spacing: -.01em }
h2:has(+ .note) { margin-bottom: 0 }
h3 { margin: 0; font-size: 17px }
dl, dd { margin: 0 }
.note { margin: 2px 0 14px; max-width: 100ch; color: var(--muted) }
nav { position: sticky; top: 0; z-index: 3; background: #f5f7f9; border-bottom: 1px solid var(--rule) }
nav div { display: flex; gap: 24px; overflow-x: auto; white-space: nowrap }
nav a { padding: 11px 0; color: var(--blue); font-weight: 500; text-decoration: none; outline-offset: -2px }
nav a:hover { text-decoration: underline }
:focus-visible { outline: 2px solid var(--ink) }
.skip { position: absolute; z-index: 2; padding: 4px 8px; background: #fff }
.skip:not(:focus) { clip-path: inset(50%) }
.panel, .card { background: #fff; border: 1px solid var(--rule); border-radius: 10px }
.scroll { overflow-x: auto }
.for { --hue: var(--blue) }
.against { --hue: var(--orange) }
.bar { display: block; width: 100%; height: 10px; fill: var(--hue) }
.scores { display: grid; grid-template-columns: repeat(auto-fit, minmax(clamp(104px, 16vw, 160px), 1fr)); gap: 12px; margin-top: 24px }
.scores div { padding: 12px 16px }
.scores dt { color: var(--muted); font-size: 13px }
.scores dd { font-size: clamp(20px, 3vw, 28px); font-weight: 600; letter-spacing: -.02em }
.charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 420px), 1fr)); gap: 12px }
.charts img { width: 100%; height: 100%; object-fit: contain; object-position: top }
.beside { display: grid; gap: 12px; align-items: start; grid-template-columns: minmax(0, 1fr) }
@media (min-width: 1100px) {
  .beside { grid-template-columns: minmax(0, 2fr) minmax(0, 1fr) }
  .charts:has(:nth-child(3)) { grid-template-columns: repeat(3, minmax(0, 1fr)) }
  #confusion:has(.roomy), #confusion:has(.roomy) + section, #predictions:has(+ #importance), #predictions + #importance {
    display: grid; grid-area: span 3 / span 1; grid-template: subgrid / minmax(0, 1fr) }
}
`;

const TABLES = `
table { font-variant-numeric: tabular-nums }
.figures { width: 100%; border-collapse: collapse; font-size: 14px; overflow-wrap: break-word }
.figures :is(th, td) { padding: 6px clamp(6px, 1.2vw, 14px); text-align: right; font-weight: 400 }
.figures td { white-space: nowrap }
.figures .bar { background: #f0f3f6; border-radius: 2px }
.figures td:has(.bar) { width: 34%; min-width: 56px }
.figures th:first-child { max-width: min(40vw, 280px); text-align: left }
.figures thead th { padding-top: 10px; color: var(--muted); font-size: 13px }
.figures tbody tr { border-top: 1px solid #eef1f4 }
.matrix { margin: 16px auto; padding-right: 16px; border-spacing: 2px; font-size: 13px; --cell: 44px }
.matrix.roomy { --cell: clamp(56px, 16vw, 96px); border-spacing: 4px; font-size: 15px }
.matrix.roomy:not(:has(tr:nth-child(3))) { --cell: clamp(56px, 24vw, 128px) }
.matrix.dense { --cell: 24px; border-spacing: 1px; font-size: 11px }
.matrix th { padding: 4px 0; font-weight: 500 }
.matrix bdi { display: block; max-inline-size: var(--cell); overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.matrix tbody th, .corner { position: sticky; left: 0; z-index: 1; padding: 0 8px 0 12px; background: #fff; text-align: right }
.matrix tbody th bdi { max-inline-size: min(200px, 28vw); margin-left: auto }
.matrix.turned thead th { vertical-align: bottom }
.matrix.turned thead bdi { max-inline-size: 170px; margin: auto; writing-mode: vertical-rl; rotate: 180deg; text-align: left }
.corner { color: var(--muted); font-size: 12px; vertical-align: bottom; white-space: nowrap }
.matrix tbody td { min-width: var(--cell); height: var(--cell); padding: 0; background: #f5f7f9; border-radius: 3px }
.matrix tbody tr:is(:hover, :focus-within) td { background: #e8ecf1 }
.matrix button { display: block; width: 100%; min-width: var(--cell); height: var(--cell); padding: 0; border: 0;
  border-radius: 3px; color: #10161d; font: inherit; white-space: nowrap; cursor: pointer }
.matrix button:hover { outline: 2px solid var(--ink) }
.matrix small { display: none }
.matrix.roomy button { border-radius: 8px; font-size: 22px; font-weight: 600 }
.matrix.roomy small { display: block; font-size: 13px; font-weight: 400 }
${MATRIX_SHADES.map((share, at) => `.matrix .m${at + 1} { ${tint(share)}${share > 70 ? '; color: #fff' : ''} }`).join('\n')}
`;

const CARDS = `
.cards { display: grid; gap: 12px; margin: 0; padding: 0; list-style: none;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--card, 264px)), 1fr)) }
.cards.image { --card: min(240px, 40vw) }
[popover] .cards.image { --card: min(170px, 36vw) }
.cards.pairs, .cards.fields { --card: 300px }
.cards.text { --card: 420px }
.cards.masks { --card: 520px }
.masks .pictures img { aspect-ratio: auto; max-height: 360px }
.legend { display: flex; flex-wrap: wrap; gap: 2px 16px; margin: 0 0 12px; padding: 0; list-style: none; font-size: 13px }
.key { display: flex; gap: 6px; align-items: center }
.key svg { flex: none; width: 12px; height: 12px; border-radius: 3px; box-shadow: 0 0 0 1px #0004 }
.card { display: flex; flex-direction: column; overflow: hidden; font-size: 13px }
.pictures { display: flex; gap: 2px }
.pictures img { flex: 1; width: 0; aspect-ratio: 1; object-fit: contain; background: #eef1f4 }
.words, .weights { flex: 1; margin: 0; padding: 12px }
.words { font-size: 14px; line-height: 1.6 }
.facts div { display: flex; flex-wrap: wrap; column-gap: 8px }
.facts { padding: 8px 12px 0; border-top: 1px solid #eef1f4 }
.pictures + .facts { flex: 1 }
.cards:not(.image) .facts dt { min-width: 5em }
.row { display: grid; gap: 1px 10px; grid-template-columns: fit-content(45%) minmax(0, 1fr) 76px; align-items: center }
.row .bar { background: linear-gradient(var(--rule) 0 0) center / 1px 100% no-repeat }
.card dt, summary { color: var(--muted) }
summary { margin-top: 4px; cursor: pointer }
.answer { font-weight: 600 }
.right { color: var(--blue) }
.wrong { color: var(--orange) }
.right::before { content: "✓ " }
.wrong::before { content: "✗ " }
.answer + small { margin-left: 4px; color: var(--muted); font-size: 12px; white-space: nowrap }
.source { color: var(--muted); font-size: 12px }
.card .source { padding: 4px 12px 10px }
.rows .figures :is(th, td) { text-align: left; white-space: nowrap; font-size: 13px }
mark { padding: 1px 2px; border-radius: 3px; color: inherit }
mark.against { text-decoration: underline dotted }
${range(5)
  .map((at) => `.s${at + 1} { ${tint(11 * (at + 1))} }`)
  .join('\n')}
[popover] { width: min(1140px, 100vw - 16px); max-height: 88vh; padding: 0 16px 16px; border: 0; border-radius: 14px;
  background: #f5f7f9; color: inherit; box-shadow: 0 20px 60px #0005; overscroll-behavior: contain }
[popover]:has(.image li):not(:has(li:nth-child(3))) { width: min(440px, 100vw - 16px) }
[popover]::backdrop { background: #1f293380 }
[popover] header { position: sticky; top: 0; display: flex; gap: 16px; justify-content: space-between; align-items: start;
  padding-top: 16px; background: #f5f7f9 }
[popover] header button { flex: none; padding: 8px 16px; border: 1px solid var(--rule); border-radius: 8px; background: #fff;
  color: inherit; font: inherit; cursor: pointer }
@media print { nav { display: none } .card { break-inside: avoid } * { print-color-adjust: exact } }
`;

export const STYLES = PAGE + TABLES + CARDS;

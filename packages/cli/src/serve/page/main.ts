import { answerNodes, problem } from './answers.js';
import type { MaskAnswer, ModelCard } from './card.js';
import { byId } from './dom.js';
import { type Ask, controlsFor } from './forms.js';
import { maskNodes } from './mask.js';

function summaryOf({ input, vocab, generates, givesMasks }: ModelCard): string {
  if (generates) return 'Goes on with a text.';
  if (givesMasks) return `Gives each pixel of an image one of ${vocab.length} classes.`;
  const what = { image: 'an image', text: 'a text', row: 'a row' }[input];
  return vocab.length > 0 ? `Classifies ${what}, among ${vocab.length} classes.` : `Predicts from ${what}.`;
}

/** For a shell, in single quotes, within which only a quote itself means anything. */
const quoted = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

const urlOf = (ask: Ask | undefined): URL =>
  Object.assign(new URL('predict', location.href), { search: new URLSearchParams(ask?.query).toString() });

async function showCommand(ask: Ask | undefined): Promise<void> {
  const body =
    card.input === 'image' ? '--data-binary @photo.jpg' : `--json ${quoted((await ask?.body.text()) || '{}')}`;
  byId('command').textContent = `curl ${body} ${quoted(urlOf(ask).href)}`;
}

async function replyTo(ask: Ask): Promise<Node[]> {
  if (ask.body.size > card.limits.imageBytes)
    return problem(`A file may have ${card.limits.imageBytes / 2 ** 20} MB at most.`);
  try {
    const response = await fetch(urlOf(ask), { method: 'POST', body: ask.body });
    const reply = (await response.json()) as Record<string, unknown>;
    if (!response.ok) return problem(String(reply.error));
    return card.givesMasks ? maskNodes(reply as MaskAnswer, ask.body) : answerNodes(reply, card.vocab);
  } catch {
    return problem('The server does not answer. Is it still running?');
  }
}

async function submit(): Promise<void> {
  const ask = controls.ask();
  if (!ask) return;
  latest = ask;
  answer.ariaBusy = 'true';
  const [nodes] = await Promise.all([replyTo(ask), showCommand(ask)]);
  // A slow reply must not replace that of a later question.
  if (latest !== ask) return;
  answer.replaceChildren(...nodes);
  answer.ariaBusy = 'false';
  answer.scrollIntoView({ block: 'nearest' });
}

const card = (await (await fetch('model')).json()) as ModelCard;
const [form, answer] = [byId('form'), byId('answer')];
const controls = controlsFor(card, () => void submit());
let latest: Ask | undefined;

document.title = `${card.name} · onecycle`;
byId('name').textContent = card.name;
byId('summary').textContent = summaryOf(card);
form.replaceChildren(...controls.nodes);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  void submit();
});
await showCommand(controls.ask());

import { element } from './dom.js';

const MOST_BARS = 8;

const headline = (text: string): Node => element('p', { className: 'headline' }, text);

function bars(probs: readonly number[], vocab: readonly string[], chosen: readonly unknown[]): Node {
  const likeliest = vocab.map((name, index) => ({ name, prob: probs[index] })).sort((a, b) => b.prob - a.prob);
  const rows = likeliest
    .slice(0, MOST_BARS)
    .map(({ name, prob }) =>
      element(
        'li',
        { className: chosen.includes(name) ? 'chosen' : '' },
        element('span', {}, name),
        element('span', { className: 'share' }, `${(100 * prob).toFixed(1)}%`),
        element('progress', { value: prob, ariaLabel: name }),
      ),
    );
  return element('ol', { className: 'bars' }, ...rows);
}

export const problem = (message: string): Node[] => [element('p', { className: 'problem' }, message)];

export function answerNodes(answer: Readonly<Record<string, unknown>>, vocab: readonly string[]): Node[] {
  const { label, labels, probs, value, text } = answer;
  const chosen: unknown = typeof label === 'string' ? [label] : labels;
  if (Array.isArray(chosen) && Array.isArray(probs))
    return [headline(chosen.join(', ') || 'No label'), bars(probs as number[], vocab, chosen)];
  if (typeof text === 'string') return [element('p', { className: 'prose' }, text)];
  if (typeof value === 'number' && Object.keys(answer).length === 1)
    return [headline(value.toLocaleString('en-US', { maximumSignificantDigits: 5 }))];
  return [element('pre', {}, JSON.stringify(answer, undefined, 2))];
}

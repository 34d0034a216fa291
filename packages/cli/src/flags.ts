import { InvalidArgumentError } from 'commander';

function refuse(expected: string): never {
  throw new InvalidArgumentError(`It must be ${expected}.`);
}

export const wholeNumber =
  (min: number, max: number) =>
  (text: string): number =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max
      ? Number(text)
      : refuse(`a whole number from ${min} to ${max}`);

export const rate = (text: string): number =>
  Number(text) > 0 && Number.isFinite(Number(text)) ? Number(text) : refuse('a number above 0, such as 0.003 or 3e-3');

/** 0.2, 20 and 20% are the same. */
export function share(text: string): number {
  const match = /^(\d*\.?\d+)(%?)$/.exec(text);
  const number = Number(match?.[1]);
  const value = match?.[2] || number > 1 ? number / 100 : number;
  return value < 1 ? value : refuse('a share below 1, such as 0.2 or 20%');
}

export const notBlank = (text: string): string => (text.trim() === '' ? refuse('given a value') : text);

export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, notBlank(text)];

/** The end of a help text. */
export const examples = (...lines: string[]): string =>
  ['', 'Examples:', ...lines.map((line) => `  ${line}`)].join('\n');

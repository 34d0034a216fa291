import { check, type Part, recipeOf, type Savable } from '@onecycle/core';
import { textPart } from '../../identity.js';
import { replaceAllCaps, replaceMaj } from './capitals.js';
import { fixHtml } from './html.js';
import { replaceRep, replaceWrep } from './repeats.js';

/** Rewrites a text before it is split. Any function will do for training; an export needs its `recipe`. */
export interface TextRule extends Savable {
  (text: string): string;
}

const NAMES = [
  'fixHtml',
  'replaceRep',
  'replaceWrep',
  'specAddSpaces',
  'rmUselessSpaces',
  'replaceAllCaps',
  'replaceMaj',
  'lowercase',
] as const;
type RuleName = (typeof NAMES)[number];

export const textRulePart: Part<TextRule, { name: RuleName }> = textPart('textRule', (config) => {
  check.options('textRule', config, ['name']);
  return textRules[check.oneOf('The name of a text rule', config.name, NAMES)];
});

function savable(name: RuleName, rewrite: (text: string) => string): TextRule {
  return Object.assign((text: string) => rewrite(text), { recipe: recipeOf(textRulePart, { name }) });
}

/** fastai's rules. */
export const textRules: Readonly<Record<RuleName, TextRule>> = Object.freeze({
  fixHtml: savable('fixHtml', fixHtml),
  replaceRep: savable('replaceRep', replaceRep),
  replaceWrep: savable('replaceWrep', replaceWrep),
  // The exception is for the keycap emoji, which starts with a #.
  specAddSpaces: savable('specAddSpaces', (text) => text.replace(/[/\\]|#(?!\ufe0f|\u20e3)/g, ' $& ')),
  rmUselessSpaces: savable('rmUselessSpaces', (text) => text.replace(/ {2,}/g, ' ')),
  replaceAllCaps: savable('replaceAllCaps', replaceAllCaps),
  replaceMaj: savable('replaceMaj', replaceMaj),
  lowercase: savable('lowercase', (text) => text.toLowerCase()),
});

/** All of `textRules`, in the order in which fastai applies them. */
export const defaultRules: readonly TextRule[] = Object.freeze(NAMES.map((name) => textRules[name]));

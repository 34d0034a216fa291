import { importNatural } from './splitters/natural-module.js';
import { checkText } from './tokenizer.js';

const ABBREVIATIONS = ['Mr.', 'Mrs.', 'Ms.', 'Dr.', 'Prof.', 'St.', 'vs.', 'e.g.', 'i.e.'];

/** The sentences of a text, as the package `natural` finds them. */
export async function splitSentences(text: string): Promise<string[]> {
  checkText(text);
  const tokenizer = new (await importNatural()).SentenceTokenizer(ABBREVIATIONS);
  return tokenizer.tokenize(text).filter((sentence) => sentence !== '');
}

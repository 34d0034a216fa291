// @huggingface/tokenizers, with mends where its tokens differ from those of the Rust library that models are trained with.
import { OnecycleError } from '@onecycle/core';

/** What is used here of its `Tokenizer`. */
interface Tokenizer {
  readonly normalizer: { readonly config: { lowercase?: boolean; handle_chinese_chars?: boolean } } | null;
  readonly pre_tokenizer: { pattern?: RegExp; readonly config?: { type?: string } } | null;
  tokenize(text: string, options: { add_special_tokens: boolean }): string[];
  decode(ids: number[], options: { clean_up_tokenization_spaces: boolean }): string;
}

export interface SubwordLibrary {
  tokenize(text: string): string[];
  decode(ids: Int32Array): string;
}

/** BERT makes a word of each ideograph, and the library misses those that take two code units. */
const RARE_IDEOGRAPH = /[\u{20000}-\u{2a6df}\u{2a700}-\u{2b81f}\u{2b920}-\u{2ceaf}\u{2f800}-\u{2fa1f}]/gu;

function mended(tokenizer: Tokenizer): SubwordLibrary {
  const { normalizer, pre_tokenizer: splitter } = tokenizer;
  // JavaScript's white space has U+FEFF and lacks U+0085.
  if (splitter?.config?.type === 'ByteLevel' && splitter.pattern) {
    const source = splitter.pattern.source.replaceAll('\\s', '\\p{White_Space}').replaceAll('\\S', '\\P{White_Space}');
    splitter.pattern = new RegExp(source, splitter.pattern.flags);
  }
  return {
    tokenize(given) {
      let text = given.replace(/\p{Cs}/gu, '\ufffd');
      // JavaScript would give it another small letter at the end of a word.
      if (normalizer?.config.lowercase) text = text.replaceAll('Σ', 'σ');
      if (normalizer?.config.handle_chinese_chars) text = text.replace(RARE_IDEOGRAPH, ' $& ');
      return tokenizer.tokenize(text, { add_special_tokens: true });
    },
    decode: (ids) => (ids.length === 0 ? '' : tokenizer.decode([...ids], { clean_up_tokenization_spaces: false })),
  };
}

export async function openSubwordLibrary(definition: object): Promise<SubwordLibrary> {
  const library = (await import('@huggingface/tokenizers')) as unknown as {
    Tokenizer: new (definition: object, config: object) => Tokenizer;
  };
  try {
    return mended(new library.Tokenizer(definition, {}));
  } catch (cause) {
    const message = `The subword tokenizer cannot be built: ${(cause as Error).message}`;
    throw new OnecycleError('BAD_OPTION', `${message}. Use a tokenizer.json that transformers wrote.`, { cause });
  }
}

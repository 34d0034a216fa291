import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

export const EMOJI_CREDIT = 'Pictures: Twemoji, © Twitter, Inc and other contributors, CC BY 4.0. Groups: Unicode.';

export const EMOJI_FOLDER = dirname(createRequire(import.meta.url).resolve('emoji-datasource-twitter/emoji.json'));

export interface Emoji {
  readonly name: string;
  readonly group: string;
  readonly path: string;
}

interface Entry {
  readonly short_name: string;
  readonly category: string;
  readonly image: string;
  readonly has_img_twitter: boolean;
}

/** The 64×64 pictures of `emoji-datasource-twitter`, without the bare skin tones. */
export async function listEmoji(folder: string): Promise<Emoji[]> {
  const entries = JSON.parse(await readFile(join(folder, 'emoji.json'), 'utf8')) as Entry[];
  return entries
    .filter((entry) => entry.has_img_twitter && entry.category !== 'Component')
    .map((entry) => ({
      name: entry.short_name,
      group: entry.category,
      path: join(folder, 'img/twitter/64', entry.image),
    }));
}

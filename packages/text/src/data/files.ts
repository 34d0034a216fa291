import { check, notify, OnecycleError, quote } from '@onecycle/core';
import { type FileKind, type FilesOptions, getFiles } from '@onecycle/core/folders';
import { decodeText } from '@onecycle/table/text';
import { readFileSync, statSync } from 'node:fs';

const MOST_MEGABYTES = 256;

export interface TextFilesOptions extends FilesOptions {
  /** By default `['.txt']`. */
  readonly extensions?: readonly string[] | undefined;
}

export const textsEndingIn = (extensions: readonly string[] = ['.txt']): FileKind => ({ name: 'texts', extensions });

/** The text files in a folder, without hidden files and folders, in the same order on every machine. */
export function getTextFiles(folder: string, { extensions, ...options }: TextFilesOptions = {}): Promise<string[]> {
  return getFiles(folder, textsEndingIn(extensions), options);
}

export interface ReadTextOptions {
  /** A label that `TextDecoder` knows, such as `shift_jis`. UTF-8, UTF-16 and Windows-1252 are detected. */
  readonly encoding?: string | undefined;
  /** Hears that a file was taken to be Windows-1252. By default it is a notice. */
  readonly onNotice?: (message: string) => void;
}

/** The text of a file, for `getX`. */
export function readText(path: string, options: ReadTextOptions = {}): string {
  check.options('readText', options, ['encoding', 'onNotice']);
  const bytes = readBytes(check.path('The file to read', path));
  try {
    return decodeText(bytes, quote(path), { onNotice: notify, ...options });
  } catch (cause) {
    throw new OnecycleError('BAD_FILE', (cause as Error).message, { cause });
  }
}

function readBytes(path: string): Buffer {
  try {
    if (statSync(path).size <= MOST_MEGABYTES * 2 ** 20) return readFileSync(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem = code === 'ENOENT' ? 'does not exist' : `cannot be read (${message})`;
    throw new OnecycleError('BAD_FILE', `${quote(path)} ${problem}.`, { cause });
  }
  throw new OnecycleError('BAD_FILE', `${quote(path)} is over ${MOST_MEGABYTES} MB. Split it into several files.`);
}

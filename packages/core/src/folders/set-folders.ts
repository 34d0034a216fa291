import { dirname, join, resolve, sep } from 'node:path';
import { parentLabel } from '../data/getters.js';
import { funcSplitter, type RandomSplitterOptions, type Splitter } from '../data/splitters.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { quote } from '../support/text.js';
import { type FileKind, type FilesOptions, getFiles, subfolders } from './get-files.js';

/** The options of `filesInSets`. */
export interface SetFolderOptions extends Pick<FilesOptions, 'exclude'>, Pick<RandomSplitterOptions, 'validPct'> {
  /** The subfolder with the training set; by default `train`, if there is one. */
  readonly train?: string;
  /** The subfolder with the validation set; by default `valid`, `val` or `validation`. `validPct` splits at random instead. */
  readonly valid?: string;
}

/** The keys of `SetFolderOptions` but `validPct`, for a plugin's factory that checks its own options beside them. */
export const SET_FOLDER_OPTIONS = ['train', 'valid', 'exclude'] as const;

/** What `filesInSets` finds. */
export interface FilesInSets {
  /** Those of both sets, in the order of `getFiles`. */
  readonly files: string[];
  /** Absent if the folders do not say which files are for validation. */
  readonly splitter: Splitter<string> | undefined;
  /** Checks that each file is in a folder that can name its class. `otherWay` ends the error. */
  readonly checkClasses: (otherWay: string) => void;
}

const setName = (words: string): RegExp => new RegExp(`^(${words})([ _-]?(set|data|images|texts))?$`, 'i');
const [TRAIN, VALID, TEST] = ['train|training', 'val|valid|validation', 'test|testing|test1'].map(setName);

/** The files of a data set that is a folder, which may be divided into `train` and `valid`. */
export async function filesInSets(
  folder: string,
  kind: FileKind,
  options: SetFolderOptions = {},
): Promise<FilesInSets> {
  const { exclude, validPct } = options;
  const names = (await subfolders(folder)).filter((name) => !exclude?.includes(name));
  const train = options.train ?? names.find((name) => TRAIN.test(name));
  // Among class folders, "train" may just as well hold locomotives, and "valid" valid tickets.
  const onlySets = names.every((name) => [TRAIN, VALID, TEST].some((pattern) => pattern.test(name)));
  const hasSets =
    train !== undefined &&
    (options.train !== undefined || onlySets || (await subfolders(join(folder, train))).length > 0);
  if (!hasSets && options.valid !== undefined) {
    throw new OnecycleError(
      'BAD_OPTION',
      `valid is set, but ${quote(folder)} has no "train" folder of classes. Name it with the option train.`,
    );
  }
  const valid = hasSets ? (options.valid ?? names.find((name) => VALID.test(name))) : undefined;
  const folders = hasSets ? [train, valid ?? []].flat() : undefined;

  const unused = folders ? names.filter((name) => !folders.includes(name)) : [];
  if (unused.length > 0) {
    const fix =
      valid === undefined
        ? ` To validate on one, pass { valid: ${quote(unused[0])} }; for now the split is random.`
        : '';
    notify(`Not used, being neither the training nor the validation folder: ${unused.map(quote).join(', ')}.${fix}`);
  }

  const files = await getFiles(folder, kind, { folders, exclude });
  const roots = folders?.map((name) => join(folder, name)) ?? [folder];
  const byFolder = valid !== undefined && validPct === undefined;
  return {
    files,
    splitter: byFolder ? funcSplitter((file: string) => file.startsWith(join(folder, valid, sep))) : undefined,
    checkClasses: (otherWay) => checkInClassFolders(files, roots, otherWay),
  };
}

function checkInClassFolders(files: readonly string[], roots: readonly string[], otherWay: string): void {
  const tops = roots.map((root) => resolve(root));
  const loose = files.find((file) => tops.includes(dirname(resolve(file))));
  if (loose !== undefined) {
    const fix = `Move it into one, or list its name in exclude. ${otherWay}`;
    throw new OnecycleError('BAD_LABEL', `${quote(loose)} is not in a class folder. ${fix}`);
  }
  const deep = files.find((file) => !tops.includes(dirname(dirname(resolve(file)))));
  if (deep === undefined) return;
  const rule = `A file's class is the folder that directly holds it, so ${quote(deep)} is ${quote(parentLabel(deep))}.`;
  notify(`${rule} For another rule, use a dataBlock with getY.`);
}

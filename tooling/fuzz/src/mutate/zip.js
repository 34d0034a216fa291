import { unzipSync, zipSync } from 'fflate';
import { overwriteBytes } from './bytes.js';

/** Mostly changes an entry whose name matches, and packs the archive again with the right sizes and checksums. */
export function mutateZip(bytes, random, pattern, mutateEntry) {
  if (random.oneIn(6)) return overwriteBytes(bytes, random);
  const entries = unzipSync(bytes);
  const names = Object.keys(entries);
  const name = random.pick(random.oneIn(6) ? names : names.filter((each) => pattern.test(each))) ?? names[0];
  if (random.oneIn(30)) delete entries[name];
  else entries[name] = mutateEntry(Buffer.from(entries[name]));
  return zipSync(entries, { level: random.oneIn(8) ? 1 : 0 });
}

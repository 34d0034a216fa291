const OFFSET = 0x811c9dc5 | 0;
const PRIME = 0x01000193;

/** 32-bit FNV-1a of the code units from `start` to `end`. Exports hold such hashes, so it must never change. */
export function fnv1a(text: string, start: number, end: number): number {
  let hash = OFFSET;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), PRIME);
  return hash;
}

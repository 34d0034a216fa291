/** Keeps one long label or field from swelling the page. */
export const clipped = (text: string, most = 120): string =>
  text.length > most ? `${text.slice(0, most).replace(/\p{Cs}$/u, '')}…` : text;

/** The end of a path, which is the part that tells items apart. */
export function shortSource(source: string): string {
  const parts = source.split(/[\\/]/);
  if (/\.\w+, (line|row|index) \d/.test(source)) return parts[parts.length - 1];
  return /\.\w{2,5}$/.test(source) ? parts.slice(-2).join('/') : clipped(source, 80);
}

/** Controls, halves of surrogate pairs, what XML forbids, and the marks that reorder text. Not tabs or line breaks. */
const UNSAFE = /(?![\t\n\r])[\p{Cc}\p{Cs}\p{Bidi_Control}\ufffe\uffff]/gu;
const BREAKS = /\r\n|[\t\n\r\u2028\u2029]/g;

const spellOut = (text: string): string =>
  text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Text that is safe on one line of a terminal: breaks become spaces, and controls are spelled out, as `\u001b`. */
export const printable = (text: string): string => spellOut(text).replace(BREAKS, ' ');

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** Text that is safe in an element or a quoted attribute of HTML or SVG. Controls are spelled out, as `\u001b`. */
export const escapeHtml = (text: string): string => spellOut(text).replace(/[&<>"']/g, (mark) => ENTITIES[mark]);

/** A name for a message, cut if it is long. */
export const quote = (text: string): string => `"${printable(text.length > 200 ? `${text.slice(0, 200)}…` : text)}"`;

/** The size of a JSON text's structure. */
export interface Outline {
  depth: number;
  values: number;
  topLevelKeys: number;
}

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_OBJECT, CLOSE_OBJECT, OPEN_ARRAY, CLOSE_ARRAY] = Array.from(
  '"\\,:{}[]',
  (character) => character.charCodeAt(0),
);

/** Measures JSON without building it: `JSON.parse` has no limits, and hides repeated keys. */
export function outline(json: Uint8Array): Outline {
  const found = { depth: 0, values: 0, topLevelKeys: 0 };
  let depth = 0;
  for (let at = 0; at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) {
      for (at++; at < json.length && json[at] !== QUOTE; at++) if (json[at] === BACKSLASH) at++;
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      found.depth = Math.max(found.depth, ++depth);
      found.values++;
    } else if (byte === CLOSE_OBJECT || byte === CLOSE_ARRAY) depth--;
    else if (byte === COMMA) found.values++;
    else if (byte === COLON && depth === 1) found.topLevelKeys++;
  }
  return found;
}

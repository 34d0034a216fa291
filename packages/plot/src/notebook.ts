import { messageOf } from './errors.js';

/** What a Jupyter front end shows, by MIME type. */
export type MimeBundle = Record<string, string>;

/** The part of IJavascript's `$$` that we use. */
interface Cell {
  readonly display?: (id: string) => { mime(bundle: MimeBundle): void; close(): void };
}

/**
 * IJavascript wants its answer at once, but Vega draws asynchronously. So the cell gets a display that holds `text` at
 * first, and the picture when it is ready.
 */
export function displayInIJavascript(text: string, bundle: () => Promise<MimeBundle>): MimeBundle {
  const display = (globalThis as { $$?: Cell }).$$?.display?.(`onecycle-${Math.random().toString(36).slice(2)}`);
  if (!display) return { 'text/plain': text };
  display.mime({ 'text/plain': text });
  void bundle()
    .catch((error: unknown) => ({ 'text/plain': `The picture could not be drawn: ${messageOf(error)}` }))
    .then((ready) => {
      display.mime(ready);
      display.close();
    });
  return { 'text/plain': '' };
}

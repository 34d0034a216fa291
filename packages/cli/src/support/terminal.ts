const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Escapes what could steer a terminal, break a line or reverse the text that follows. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, escape);

/** JSON escapes only the first 32 control characters by itself. The value is the same once it is parsed. */
export const jsonLine = (value: unknown): string => printable(JSON.stringify(value));

let isQuiet = false;

/** For a process that trains beside one that does the talking. */
export function keepQuiet(): void {
  isQuiet = true;
}

/** Tells the user something, on standard error. */
export function say(message: string): void {
  if (!isQuiet) process.stderr.write(`${message.split('\n').map(printable).join('\n')}\n`);
}

/** Rows of a name and its value, with the values aligned. */
export function aligned(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, value]) => `  ${printable(name).padEnd(width)}  ${printable(value)}`);
}

/** Writes to standard output, and waits until a slow reader has taken it. */
export function print(lines: readonly string[]): Promise<void> {
  if (isQuiet) return Promise.resolve();
  return new Promise((resolve) => process.stdout.write(lines.map((line) => `${line}\n`).join(''), () => resolve()));
}

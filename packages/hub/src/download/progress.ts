/** How far a download has come, in bytes. */
export interface DownloadProgress {
  /** Without any password or token. */
  url: string;
  /** Goes back to 0 when a download has to start again. */
  received: number;
  /** Undefined where the server does not say. */
  total: number | undefined;
}

export interface ProgressDisplay {
  update(progress: DownloadProgress): void;
  finish(succeeded: boolean): void;
}

const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const LOG_EVERY_MS = 5000;

/** Shows nothing until the first update, so a download that never starts leaves only its error. */
export function displayProgress(name: string): ProgressDisplay {
  return process.stderr.isTTY && process.env.TERM !== 'dumb' ? terminalBar(name) : logLines(name);
}

function terminalBar(name: string): ProgressDisplay {
  let latest: DownloadProgress | undefined;
  let drawnAt = -Infinity;
  const draw = (progress: DownloadProgress): void => {
    process.stderr.write(`\r${barLine(name, progress, (process.stderr.columns || 80) - 1)}\x1b[K`);
    drawnAt = performance.now();
  };
  return {
    update(progress) {
      latest = progress;
      if (performance.now() - drawnAt >= REDRAW_MS) draw(progress);
    },
    finish() {
      if (!latest) return;
      draw(latest);
      process.stderr.write('\n');
    },
  };
}

/** Fits in `width`, since a line that wraps cannot be drawn over. The bar gives way first, then the name. */
function barLine(name: string, progress: DownloadProgress, width: number): string {
  const { received, total } = progress;
  const figures = total ? amount(progress).padStart(26) : amount(progress);
  const barWidth = Math.min(BAR_WIDTH, width - name.length - figures.length - 2);
  if (!total || barWidth < 5) return `${name} ${figures}`.slice(-width);
  const filled = Math.floor((received / total) * barWidth);
  return `${name} ${'█'.repeat(filled).padEnd(barWidth, '░')} ${figures}`;
}

/** A line at each end, and between them at most one for each fifth of the file or each doubling of its size. */
function logLines(name: string): ProgressDisplay {
  let received: number | undefined;
  let logged = { at: 0, received: 0 };
  const log = (line: string): void => {
    process.stderr.write(`${line}\n`);
    logged = { at: performance.now(), received: received ?? 0 };
  };
  return {
    update(progress) {
      const { total } = progress;
      const isFirst = received === undefined;
      received = progress.received;
      const hasAdvanced = received - logged.received > (total ? total / 5 : logged.received);
      if (isFirst) log(`Downloading ${name}${total ? ` (${formatBytes(total)})` : ''}`);
      else if (hasAdvanced && performance.now() - logged.at >= LOG_EVERY_MS) log(`  ${amount(progress)}`);
    },
    finish(succeeded) {
      if (succeeded) log(`Downloaded ${name} (${formatBytes(received ?? 0)})`);
    },
  };
}

function amount({ received, total }: DownloadProgress): string {
  if (!total) return formatBytes(received);
  return `${Math.floor((received / total) * 100)}%  ${formatBytes(received)} of ${formatBytes(total)}`;
}

function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  const [unit, size] = bytes < 1e6 ? ['kB', 1e3] : bytes < 1e9 ? ['MB', 1e6] : ['GB', 1e9];
  return `${(bytes / size).toFixed(1)} ${unit}`;
}

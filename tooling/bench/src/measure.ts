export const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));
export const peakMb = (): number => Math.floor(process.resourceUsage().maxRSS / 1024);
export const residentMb = (): number => Math.floor(process.memoryUsage.rss() / 2 ** 20);

export async function medianMs(runs: number, work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
}

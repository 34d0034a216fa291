export const asIndex = (place: number): string => `index ${place}`;
export const asLine = (place: number): string => `line ${place}`;

/** The line or position of each row in its source. Only the jumps are stored, such as over a blank line. */
export class RowPlaces {
  length = 0;
  private readonly jumps: number[] = [];
  private readonly offsets: number[] = [];

  push(place: number): void {
    const offset = place - this.length;
    if (offset !== this.offsets.at(-1)) {
      this.jumps.push(this.length);
      this.offsets.push(offset);
    }
    this.length++;
  }

  at(row: number): number {
    let [low, high] = [0, this.jumps.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.jumps[middle] <= row) low = middle;
      else high = middle - 1;
    }
    return row + this.offsets[low];
  }
}

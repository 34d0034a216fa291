/** Where one text lies among the chunks. */
export interface Placement {
  /** Its row in the batch. */
  readonly row: number;
  readonly start: number;
  readonly end: number;
  /** Where the part of it that is pooled begins. */
  readonly keptFrom: number;
}

export interface ChunkLayout {
  /** In the order in which they start, so the texts that have begun are always the first few. */
  readonly texts: readonly Placement[];
  readonly steps: number;
  /** No text keeps anything before this step. */
  readonly keptFrom: number;
}

/**
 * Each text starts on a chunk's border, as late as it can. So the texts end together, and gradients are kept for a bounded
 * number of chunks. A text keeps the chunks that start within `maxLen` of its own end, whatever else is in the batch.
 */
export function layOutChunks(lengths: readonly number[], seqLen: number, maxLen: number): ChunkLayout {
  const steps = Math.max(...lengths);
  const texts = lengths
    .map((length, row) => {
      const start = Math.floor((steps - length) / seqLen) * seqLen;
      const passedOver = Math.ceil(Math.max(0, length - maxLen) / seqLen) * seqLen;
      return { row, start, end: start + length, keptFrom: start + passedOver };
    })
    .sort((a, b) => a.start - b.start || b.end - a.end);
  return { texts, steps, keptFrom: Math.min(...texts.map(({ keptFrom }) => keptFrom)) };
}

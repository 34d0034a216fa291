import { ClassificationReport } from '../classes/classification-report.js';
import type { Survey } from './survey.js';

/** How well one class's pixels were found, over all images. */
export interface PixelScores {
  readonly label: string;
  /** The intersection over the union. */
  readonly iou: number;
  /** Twice the intersection, over the sum of both areas. */
  readonly dice: number;
  readonly precision: number;
  readonly recall: number;
  /** How many pixels have the class. */
  readonly pixels: number;
}

export function pixelScoresOf({ classes, matrix }: Survey): PixelScores[] {
  const names = classes.map(({ name }) => name);
  // Dice is the F1 of the pixels, and the intersection over the union follows from it.
  return new ClassificationReport(names, matrix).classes.map(({ label, f1, precision, recall, support }) => ({
    label,
    iou: f1 / (2 - f1),
    dice: f1,
    precision,
    recall,
    pixels: support,
  }));
}

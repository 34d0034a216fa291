import type { LineChartOptions } from '@onecycle/plot';
import type { Outcomes } from '../items/outcomes.js';
import { spread } from '../support/numbers.js';

const MOST_POINTS = 1500;

/** One of a model's quantities against its target, for items from all over the set. */
export function predictionChart({ indices: { length }, preds, targets }: Outcomes, output: number): LineChartOptions {
  const width = preds.data.length / length;
  const places = spread(length, MOST_POINTS);
  const [x, y] = [targets, preds].map(({ data }) => places.map((place) => data[place * width + output]));
  const ends = [Math.min(...x), Math.max(...x)];
  const name =
    places.length < length
      ? `${places.length.toLocaleString('en-US')} of ${length.toLocaleString('en-US')} items`
      : 'items';
  return {
    title: width > 1 ? `Output ${output}` : 'Predicted against actual',
    xLabel: 'Actual',
    yLabel: 'Predicted',
    series: [
      { name, x, y, points: 'only' },
      { name: 'exact', x: ends, y: ends },
    ],
  };
}

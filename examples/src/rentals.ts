import { Random } from '@onecycle/core';
import { mkdir, writeFile } from 'node:fs/promises';

const DISTRICTS = { 'Old Town': 1.5, Harbour: 1.25, Hillside: 1, Outskirts: 0.75 };

/** Writes made-up flats as a European spreadsheet would: semicolons, decimal commas, days first, and gaps. */
export async function writeRentals(): Promise<string> {
  const random = new Random(1);
  const lines = Array.from({ length: 5000 }, (_, index) => {
    const [district, level] = Object.entries(DISTRICTS)[random.integer(4)];
    const [area, balcony, day] = [random.uniform(25, 140), random.chance(0.4), random.integer(1095)];
    const worth = (11 * area * level + (balcony ? 60 : 0)) * (1 + day / 7000);
    const rent = worth * random.normal(1, 0.08);
    const listed = new Date(Date.UTC(2022, 0, 1 + day)).toISOString().slice(0, 10).split('-').reverse().join('.');
    const size = random.chance(0.03) ? '' : area.toFixed(1).replace('.', ',');
    const outcome = rent / worth + random.normal(0, 0.02) < 1 ? 'let quickly' : 'let slowly';
    return [
      1001 + index,
      district,
      size,
      balcony ? 'yes' : 'no',
      listed,
      rent.toFixed(2).replace('.', ','),
      outcome,
    ].join(';');
  });
  await mkdir('models', { recursive: true });
  await writeFile('models/rentals.csv', ['id;district;area;balcony;listed;rent;outcome', ...lines, ''].join('\r\n'));
  return 'models/rentals.csv';
}

import { Random } from '@onecycle/core';
import type { Rating } from '../index.js';

const GENRES = ['comedy', 'horror', 'romance', 'western'];

/** Stars from 1 to 5. Each viewer loves one genre, some are kinder than others, and some films are just better. */
export function madeUpRatings({ viewers = 200, films = 100 } = {}): Rating[] {
  const random = new Random(1);
  const several = (count: number): { genre: string; number: number; bias: number }[] =>
    Array.from({ length: count }, (_, index) => ({
      genre: GENRES[index % GENRES.length],
      number: 1 + Math.floor(index / GENRES.length),
      bias: random.normal(0, 0.4),
    }));

  const catalogue = several(films);
  return several(viewers).flatMap((viewer) =>
    catalogue
      .filter(() => random.chance(0.4))
      .map((film) => {
        const liking = (viewer.genre === film.genre ? 4.3 : 2.4) + viewer.bias + film.bias + random.normal(0, 0.3);
        return {
          user: `${viewer.genre} fan ${viewer.number}`,
          item: `${film.genre} ${film.number}`,
          rating: Math.min(5, Math.max(1, Math.round(liking))),
        };
      }),
  );
}

import { TableError } from '../errors.js';

export function readFile(path: string): Promise<void> {
  return Promise.reject(
    new TableError('BAD_OPTION', `A browser cannot open ${path}. Pass its rows as an array of objects.`),
  );
}

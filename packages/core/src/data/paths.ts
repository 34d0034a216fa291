/** The folders and the file name of a path, with either kind of slash. */
export function pathParts(path: string): string[] {
  return path.split(/[\\/]+/);
}

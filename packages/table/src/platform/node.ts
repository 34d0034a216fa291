import type { TableBuilder } from '../columns/table-builder.js';

export async function readFile(path: string, builder: TableBuilder): Promise<void> {
  const files = await import('../files/read-file.js');
  await files.readFile(path, builder);
}

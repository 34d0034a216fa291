import { asyncBufferFromFile, type ColumnData, parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import type { TableBuilder } from '../columns/table-builder.js';
import { DEFAULT_UNPACKED_BYTES, unpacksTooLarge } from '../limits.js';

const BUILT_IN_CODECS = ['UNCOMPRESSED', 'SNAPPY'];

/** Unpacks one column of one row group at a time. */
export async function readParquet(path: string, builder: TableBuilder): Promise<void> {
  const { maxUnpackedBytes = DEFAULT_UNPACKED_BYTES } = builder.options;
  const file = await asyncBufferFromFile(path);
  const metadata = await parquetMetadataAsync(file);
  const parts = metadata.row_groups.flatMap(({ columns }) => columns.flatMap((column) => column.meta_data ?? []));
  if (parts.reduce((sum, part) => sum + Number(part.total_uncompressed_size), 0) > maxUnpackedBytes) {
    throw unpacksTooLarge(path, maxUnpackedBytes);
  }
  const needsCodecs = parts.some(({ codec }) => !BUILT_IN_CODECS.includes(codec));
  const compressors = needsCodecs ? (await import('hyparquet-compressors')).compressors : undefined;
  const columns = parquetSchema(metadata).children.map(({ element: { name } }) => ({
    name,
    field: builder.openField(name),
  }));
  builder.checkSize(metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0));

  for (const group of metadata.row_groups) {
    const rowStart = builder.length;
    const rowEnd = rowStart + Number(group.num_rows);
    for (let row = rowStart; row < rowEnd; row++) builder.startRow(row);
    for (const { name, field } of columns) {
      if (!field || rowEnd === rowStart) continue;
      const chunks: ColumnData[] = [];
      await parquetRead({
        file,
        metadata,
        compressors,
        columns: [name],
        rowStart,
        rowEnd,
        onChunk: (chunk) => chunks.push(chunk),
      });
      for (const { columnData, rowStart: first } of chunks) {
        for (let index = 0; index < columnData.length; index++) builder.add(field, first + index, columnData[index]);
      }
    }
  }
}

import { posix } from 'node:path';
import type { Archive, XmlVisitor } from './archive.js';
import { type NumberStyle, numberStyle } from './number-style.js';

export const WORKBOOK_PART = 'xl/workbook.xml';

export interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly hidden: boolean;
}

/** What the sheets of a workbook share. */
export interface Workbook {
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
}

/** Gathers the text of a cell or shared string, without its formula or phonetic guide. */
export class CellText implements XmlVisitor {
  private gathered = '';
  private inValue = false;
  private inGuide = false;

  open(tag: string): void {
    if (tag === 'rPh') this.inGuide = true;
    this.inValue = !this.inGuide && (tag === 't' || tag === 'v');
  }

  text(text: string): void {
    if (this.inValue) this.gathered += text;
  }

  close(tag: string): void {
    if (tag === 'rPh') this.inGuide = false;
    this.inValue = false;
  }

  take(): string {
    const text = this.gathered;
    this.gathered = '';
    return text
      .replace(/_x([\dA-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      .replace(/\r\n?/g, '\n');
  }
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const parts = new Map<string | undefined, { kind: string; part: string }>();
  await archive.visit('xl/_rels/workbook.xml.rels', {
    open(tag, attributes) {
      if (tag !== 'Relationship') return;
      const { Id, Type = '', Target = '' } = attributes();
      parts.set(Id, { kind: posix.basename(Type), part: posix.resolve('/xl', Target).slice(1) });
    },
  });

  const sheets: Sheet[] = [];
  let from1904 = false;
  await archive.visit(WORKBOOK_PART, {
    open(tag, attributes) {
      const { name = '', id, state = 'visible', date1904 } = attributes();
      if (date1904 === '1' || date1904 === 'true') from1904 = true;
      const target = parts.get(id);
      if (tag === 'sheet' && target?.kind === 'worksheet')
        sheets.push({ name, part: target.part, hidden: state !== 'visible' });
    },
  });

  const partOf = (kind: string): string | undefined => [...parts.values()].find((each) => each.kind === kind)?.part;
  return {
    sheets,
    strings: await readStrings(archive, partOf('sharedStrings')),
    styles: await readStyles(archive, partOf('styles'), from1904),
  };
}

async function readStrings(archive: Archive, part: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (part === undefined || !archive.has(part)) return strings;
  const content = new CellText();
  await archive.visit(part, {
    open: (tag) => content.open(tag),
    text: (text) => content.text(text),
    close(tag) {
      content.close(tag);
      if (tag === 'si') strings.push(content.take());
    },
  });
  return strings;
}

async function readStyles(archive: Archive, part: string | undefined, from1904: boolean): Promise<NumberStyle[]> {
  const styles: NumberStyle[] = [];
  if (part === undefined) return styles;
  const codes = new Map<number, string | undefined>();
  let inCellStyles = false;
  await archive.visit(part, {
    open(tag, attributes) {
      const { numFmtId = '0', formatCode } = attributes();
      const id = Number(numFmtId);
      if (tag === 'numFmt') codes.set(id, formatCode);
      else if (tag === 'cellXfs') inCellStyles = true;
      else if (tag === 'xf' && inCellStyles) styles.push(numberStyle(id, codes.get(id), from1904));
    },
    close(tag) {
      if (tag === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}

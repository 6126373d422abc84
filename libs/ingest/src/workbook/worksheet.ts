import { checkCount, PARSER_LIMITS } from '../limits';
import { cleanText, type Cell, type Row } from '../sheets/cells';
import { excelDate } from '../values/date-text';
import { damaged } from './archive';
import type { Shown } from './number-formats';
import { attribute, scanTags } from './tags';

/** What all sheets of a workbook share. */
export interface Book {
  strings: string[];
  formats: Shown[];
  /** 1,462 in a workbook that counts its days from 1904. */
  dayOffset: number;
  used: { rows: number; cells: number };
}

const LAST_EXCEL_DAY = 2_958_465;

/** Excel writes control characters as in `_x000D_`. */
const textIn = (raw: string) =>
  cleanText(
    raw.includes('_x')
      ? raw.replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      : raw,
  );

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let [text, beforePhonetics] = ['', ''];
  scanTags(xml, {
    open(name) {
      if (name === 'si') text = '';
      else if (name === 'rPh') beforePhonetics = text;
    },
    close(name, content) {
      if (name === 't') text += content;
      else if (name === 'rPh') text = beforePhonetics;
      else if (name === 'si') checkCount(strings.push(textIn(text)), PARSER_LIMITS.cells, 'texts');
    },
  });
  return strings;
}

function numberCell(text: string, shown: Shown | undefined, book: Book): Cell {
  const value = Number(text);
  if (!Number.isFinite(value)) return text;
  if (shown === 'percent') return { decimal: value };
  if ((shown !== 'date' && shown !== 'month') || value < 1 || value + book.dayOffset >= LAST_EXCEL_DAY) return value;
  const date = excelDate(value + book.dayOffset);
  // Excel keeps a typed "Jan 2025" as the first of that month.
  return shown === 'month' && date.endsWith('-01') ? date.slice(0, 7) : date;
}

/** An error such as #REF! stays as its text, to be refused where a number is needed. */
function cellOf(attributes: string, text: string, book: Book): Cell {
  const type = attribute(attributes, 't') ?? 'n';
  if (type === 'n') return numberCell(text, book.formats[Number(attribute(attributes, 's') ?? 0)], book);
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  if (type !== 's') return textIn(text);
  const shared = book.strings[Number(text)] as string | undefined;
  if (shared === undefined) throw damaged();
  return shared;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  if (column === 0) throw damaged();
  return column - 1;
}

export function readWorksheet(xml: string, book: Book): Row[] {
  const rows: Row[] = [];
  let row: Row = { line: 0, cells: [] };
  let [column, cellAttributes, text, formula] = [-1, '', '', false];

  function place(cell: Cell): void {
    if (cell === '') return;
    if (column < row.cells.length) throw damaged();
    checkCount(column + 1, PARSER_LIMITS.columns, 'columns');
    checkCount((book.used.cells += column + 1 - row.cells.length), PARSER_LIMITS.cells, 'cells');
    while (row.cells.length < column) row.cells.push('');
    row.cells.push(cell);
  }

  scanTags(xml, {
    open(name, attributes) {
      if (name === 'c') {
        const reference = attribute(attributes, 'r');
        [column, cellAttributes, text, formula] = [reference ? columnOf(reference) : column + 1, attributes, '', false];
      } else if (name === 'row') {
        row = { line: Number(attribute(attributes, 'r') ?? row.line + 1), cells: [] };
        if (!Number.isSafeInteger(row.line)) throw damaged();
        column = -1;
      } else if (name === 'f') formula = true;
    },
    close(name, content) {
      if (name === 'v' || name === 't') text += content;
      else if (name === 'c' && text.trim() !== '') place(cellOf(cellAttributes, text, book));
      else if (name === 'c' && formula && attribute(cellAttributes, 't') !== 'str')
        place('#FORMULA WITHOUT A SAVED VALUE');
      else if (name === 'row' && row.cells.length > 0) {
        checkCount(++book.used.rows, PARSER_LIMITS.rows, 'rows');
        rows.push(row);
      }
    },
  });
  return rows;
}

import { ambiguous, entriesOf, listed, pairsOf, quoted, unreadable, type Reading } from '../reading';
import { looksNumeric } from '../values/number-text';
import { columnLetters, filledCells, textOf, type Cell, type Row, type Sheet } from './cells';
import { plain } from './headings';

export interface Column {
  name: string;
  index: number;
  /** What a row of units below the header says about it. */
  unit?: string;
}

/** The rows below a header, without totals and footnotes. */
export interface Table {
  sheet: Sheet;
  titles: Row[];
  headerLine?: number;
  columns: Column[];
  rows: Row[];
}

/** How far down a header is looked for. */
export const HEADER_SEARCH_ROWS = 100;

export const cellAt = (row: Row, column: Column): Cell => row.cells[column.index] ?? '';
export const nameOf = (column: Column) => column.name || `column ${columnLetters(column.index)}`;

const TOTAL =
  /^(grand |sub-?|sous-|zwischen|gesamt)?(totals?|totaux|totale|sum|summe|somme|gesamt|ergebnis|average|mean|mittelwert|durchschnitt|moyenne)(?![\w-])/i;
const UNIT =
  /^[([]?((in|en) )?(%|‰|chf|eur|usd|index|percent|prozent|promille|years|jahre|ans|points|punkte)( p\.a\.)?[)\]]?$/i;

export const isUnitRow = (row: Row) => filledCells(row).every((cell) => UNIT.test(textOf(cell)));

/** A line of prose. A cell with a digit in its first word could be a record that lost its other cells. */
function isRemark(row: Row): boolean {
  const [first, ...others] = filledCells(row).map(textOf);
  if (/^(#|\/\/|\*)\s/.test(first) && !others.some(looksNumeric)) return true;
  if (/^(source|quelle|note|hinweis|anmerkung|remarque)s?\s?:/i.test(first)) return !others.some(looksNumeric);
  return others.length === 0 && /^([^\d\s]+|\d\))\s.*\p{L}{3}/u.test(first.slice(0, 200)) && !/[;\t]/.test(first);
}

function dataRows(rows: Row[], header: Row | undefined, reading: Reading, isRecord?: (row: Row) => boolean): Row[] {
  const skipped: number[] = [];
  const kept = rows.filter((row) => {
    const first = row.cells.find((cell) => cell !== '');
    if (typeof first !== 'string') return true;
    const repeatsHeader = header?.cells.every((cell, i) => cell === row.cells[i]);
    if (!repeatsHeader && !((TOTAL.test(first) || isRemark(row)) && !isRecord?.(row))) return true;
    skipped.push(row.line);
    return false;
  });
  if (skipped.length > 0) {
    const lines = listed(skipped);
    reading.note('rows-skipped', `Rows skipped as totals, remarks or repeated headers: ${lines}`, { rows: lines });
  }
  return kept;
}

/** The table whose header is the sheet's row at `at`. `isRecord` protects a record that reads like a total. */
export function tableAt(sheet: Sheet, at: number, reading: Reading, isRecord?: (row: Row) => boolean): Table {
  const header = sheet.rows[at];
  const units = sheet.rows[at + 1] && isUnitRow(sheet.rows[at + 1]) ? sheet.rows[at + 1] : undefined;
  const rows = dataRows(sheet.rows.slice(at + (units ? 2 : 1)), header, reading, isRecord);
  if (rows.length === 0) throw unreadable('the header has no data below it. Fill in at least one row', header.line);

  const width = rows.reduce((widest, row) => Math.max(widest, row.cells.length), header.cells.length);
  const used = new Set<number>();
  for (const row of rows) if (used.size < width) row.cells.forEach((cell, i) => cell !== '' && used.add(i));
  const columns = Array.from({ length: width }, (_, index) => ({
    name: textOf(header.cells[index])
      .replace(/^#\s*(?=.)/, '')
      .replace(/\s+/g, ' '),
    index,
    unit: textOf(units?.cells[index]),
  })).filter((column) => column.name !== '' || used.has(column.index));

  const titles = sheet.rows.slice(0, at);
  if (titles.length > 0) reading.note('header-found', `The header is in row ${header.line}`, { row: header.line });
  return { sheet, titles, headerLine: header.line, columns, rows };
}

/** Applies the option `header`: its names replace the file's own header, or stand in for a missing one. */
export function withGivenHeader(sheet: Sheet, { options }: Reading, looksLikeData: (cell: Cell) => boolean): Sheet {
  if (options.header === undefined) return sheet;
  const names = entriesOf(options.header);
  const first = sheet.rows.findIndex((row) => filledCells(row).length > 1 && row.cells.some(looksLikeData));
  if (first < 0) return sheet;
  const above = sheet.rows[first - 1] as Row | undefined;
  const replaces = above !== undefined && filledCells(above).length > 1;
  const padding = sheet.rows.reduce(
    (least, row) =>
      Math.min(
        least,
        row.cells.findIndex((cell) => cell !== ''),
      ),
    Infinity,
  );
  const header = {
    line: replaces ? above.line : sheet.rows[first].line,
    cells: [...Array<string>(padding).fill(''), ...names],
  };
  return { ...sheet, rows: sheet.rows.toSpliced(replaces ? first - 1 : first, replaces ? 1 : 0, header) };
}

/** Applies the option `columns`: the items that it names, in its order and under their new names. */
export function chosen<Item extends { name: string }>(items: Item[], { options }: Reading): Item[] {
  if (options.columns === undefined) return items;
  return pairsOf(options.columns).map(([name, renamed]) => {
    const item = items.find((it) => it.name === name) ?? items.find((it) => plain(it.name) === plain(name));
    if (item) return { ...item, name: renamed || item.name };
    throw ambiguous(
      `The file has no ${quoted(name)}`,
      'columns',
      `some of ${listed(
        items.map((it) => it.name),
        40,
      )}`,
    );
  });
}

export function noteSkippedColumns(columns: Column[], reading: Reading, why: string): void {
  if (columns.length === 0) return;
  const names = listed(columns.map(nameOf), 40);
  reading.note('columns-skipped', `Columns skipped ${why}: ${names}`, { columns: names });
}

const countsRows = ({ rows }: Table, column: Column) =>
  rows.every((row, i) => textOf(cellAt(row, column)) === String(i + Number(textOf(cellAt(rows[0], column)))));

/**
 * The columns that have a heading. A number without one is a fault, since a separator within a value
 * shifts the rest of its row; a remark in the margin or a row counter is skipped.
 */
export function headedColumns(table: Table, columns: Column[], reading: Reading): Column[] {
  const bare = columns.filter((column) => column.name === '');
  const suspects = new Set(bare.map((column) => column.index));
  if (bare[0] === table.columns[0] && countsRows(table, bare[0])) suspects.delete(bare[0].index);
  for (const row of suspects.size > 0 ? table.rows : []) {
    const index = row.cells.findIndex((cell, i) => suspects.has(i) && looksNumeric(cell));
    if (index < 0) continue;
    const remedy = 'Name the column, or put a value that holds the separator in quotation marks';
    reading.fault(row.line, `column ${columnLetters(index)} holds a number but has no heading. ${remedy}`);
  }
  noteSkippedColumns(bare, reading, 'for lack of a heading');
  return columns.filter((column) => column.name !== '');
}

/** The one column for each meaning that a vocabulary knows. */
export function columnsByMeaning<Meaning extends string>(
  table: Table,
  meaningOf: (name: string) => Meaning | undefined,
  columns = table.columns,
): Partial<Record<Meaning, Column>> {
  const found: Partial<Record<Meaning, Column>> = {};
  for (const column of columns) {
    const meaning = meaningOf(column.name);
    if (!meaning) continue;
    const twin = found[meaning];
    const cause = twin && `both ${quoted(twin.name)} and ${quoted(column.name)} give the ${meaning}`;
    if (cause) throw ambiguous(cause, 'header', 'names that tell the columns apart, or remove one', table.headerLine);
    found[meaning] = column;
  }
  return found;
}

/** The position of the first row whose headings have meanings that `suffice`, or -1. */
export function findHeader<Meaning>(
  sheet: Sheet,
  meaningOf: (cell: Cell) => Meaning | undefined,
  suffice: (meanings: Set<Meaning | undefined>, row: Row) => boolean,
): number {
  return sheet.rows.slice(0, HEADER_SEARCH_ROWS).findIndex((row) => suffice(new Set(row.cells.map(meaningOf)), row));
}

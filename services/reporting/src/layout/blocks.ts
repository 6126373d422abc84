import type { Language } from '@ballast/contracts/language';
import type { Cell, Figure } from './cells';

// A report says what it holds in these terms, once. The PDF and the workbook each draw it in their own way.

export type Tone = 'good' | 'caution' | 'bad' | 'neutral';

export interface Row {
  cells: Cell[];
  strong?: boolean;
  tone?: Tone;
  /** Too fine for a board paper, so only in the workbook. */
  detail?: boolean;
}

export interface Table {
  kind: 'table';
  title?: string;
  head?: string[];
  rows: Row[];
  note?: string;
  /** Draws a column as bars too, with a mark at a fixed value or at that of another column. */
  bars?: { column: number; mark?: number; markColumn?: number };
  detail?: boolean;
}

export interface Axis {
  title?: string;
  unit: 'ratio' | 'money' | 'number' | 'year' | 'date';
  range?: [number, number];
}

/** Dates are days since 1970. Only a band has a third value, its upper edge. */
export type Point = [x: number, y: number | null, upper?: number | null];

export interface Series {
  /** For the legend. */
  name?: string;
  shape: 'line' | 'dashed' | 'thick' | 'dots' | 'columns' | 'band';
  /** An index into the palette; by default the series' own. */
  colour?: number;
  opacity?: number;
  points: Point[];
}

/** The workbook leaves charts out, so a table always holds the same figures. */
export interface Chart {
  kind: 'chart';
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
  /** A level to compare with, such as 100%. */
  level?: number;
  note?: string;
}

export interface Statement {
  tone: Tone;
  text: string;
}

export type Block =
  | Table
  | Chart
  | { kind: 'paragraph' | 'note'; text: string }
  | ({ kind: 'notice' } & Statement)
  | ({ kind: 'verdict' } & Statement)
  | { kind: 'findings'; title: string; items: Statement[] }
  | { kind: 'tiles'; tiles: { label: string; figure: Figure }[] }
  | { kind: 'pair'; left: Table | Chart; right: Table | Chart };

export interface Section {
  title: string;
  subtitle?: string;
  blocks: Block[];
}

export interface Part {
  title: string;
  sections: Section[];
}

export interface Report {
  lang: Language;
  title: string;
  fundName: string;
  /** On every page, if the data is invented. */
  stamp?: string;
  footer: string;
  summary: Section;
  parts: Part[];
}

type Absent = false | null | undefined;

/** Lets a list be written with conditions in it. */
export function present<Item>(items: (Item | Absent)[]): Item[] {
  return items.filter((item): item is Item => Boolean(item));
}

export function table(spec: Omit<Table, 'kind' | 'rows'>, rows: (Row | Cell[] | Absent)[]): Table {
  return { kind: 'table', ...spec, rows: present(rows).map((row) => (Array.isArray(row) ? { cells: row } : row)) };
}

export const strong = (...cells: Cell[]): Row => ({ cells, strong: true });
export const chart = (spec: Omit<Chart, 'kind'>): Chart => ({ kind: 'chart', ...spec });
export const paragraph = (text: string): Block => ({ kind: 'paragraph', text });
export const notice = (tone: Tone, text: string): Block => ({ kind: 'notice', tone, text });
export const pair = (left: Table | Chart, right: Table | Chart): Block => ({ kind: 'pair', left, right });

/** A table's column: its heading, and how an item gives its cell. */
export type Column<Item> = [heading: string, cell: (item: Item, index: number) => Cell];

/** A row per item. `styleOf` may mark a row. */
export function listing<Item>(
  spec: Omit<Table, 'kind' | 'rows' | 'head'>,
  items: Item[],
  columns: (Column<Item> | Absent)[],
  styleOf?: (item: Item, index: number) => Omit<Row, 'cells'>,
): Table {
  const shown = present(columns);
  return table(
    { ...spec, head: shown.map(([heading]) => heading) },
    items.map((item, index) => ({ cells: shown.map(([, cell]) => cell(item, index)), ...styleOf?.(item, index) })),
  );
}

/** Of a long run of years, prints the first three, every fifth or tenth, and the last. */
export function milestones(years: unknown[]) {
  const step = years.length > 40 ? 10 : 5;
  const isPrinted = (year: number) => years.length <= 8 || year <= 3 || year % step === 0 || year === years.length;
  return (_: unknown, index: number) => ({ detail: !isPrinted(index + 1) });
}

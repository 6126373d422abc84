import type { Language } from '@ballast/contracts/language';
import type { CanvasElement, Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { present, type Row, type Table } from '../layout/blocks';
import { cellText, isFigure, withEvenAmounts, type Cell } from '../layout/cells';
import { columnWidths } from './column-widths';
import { printable } from './printable';
import { CAPTION, INK, NOTE, TONES } from '../layout/theme';

const PADDING = 4;
const BAR_WIDTH = 72;
/** Above this, in points, a table may break across pages. pdfmake drops an unbreakable one that exceeds a page. */
const TALLEST_UNBROKEN = 330;

const valueOf = (cell: Cell | undefined) => (cell !== undefined && isFigure(cell) ? cell.value : null);

function barsOf(rows: Row[], { column, mark, markColumn }: NonNullable<Table['bars']>): TableCell[] {
  const bars = rows.map(({ cells, tone }) => ({
    value: valueOf(cells[column]),
    level: markColumn === undefined ? (mark ?? null) : valueOf(cells[markColumn]),
    color: tone ? TONES[tone].ink : INK.bar,
  }));
  const extent = bars.flatMap(({ value, level }) => [value ?? 0, level ?? 0]);
  const [low, high] = [Math.min(0, ...extent), Math.max(0, ...extent)];
  const at = (value: number) => ((value - low) / (high - low || 1)) * BAR_WIDTH;
  return bars.map(({ value, level, color }) => ({
    canvas: present<CanvasElement>([
      Boolean(value) && {
        type: 'rect',
        x: at(Math.min(0, value ?? 0)),
        y: 2,
        w: Math.abs(at(value ?? 0) - at(0)),
        h: 7,
        color,
      },
      level !== null && {
        type: 'line',
        x1: at(level),
        x2: at(level),
        y1: 0,
        y2: 11,
        lineWidth: 0.8,
        lineColor: INK.text,
      },
    ]),
  }));
}

function layoutOf(hasHead: boolean): CustomTableLayout {
  const isMain = (line: number) => line === (hasHead ? 1 : 0);
  return {
    hLineWidth: (line) => (isMain(line) ? 0.8 : line === 0 ? 0 : 0.4),
    hLineColor: (line) => (isMain(line) ? INK.accent : INK.rule),
    vLineWidth: () => 0,
    paddingLeft: () => PADDING,
    paddingRight: () => PADDING,
    paddingTop: () => 2.5,
    paddingBottom: () => 2.5,
  };
}

/** `isShort` tells whether the table stays on one page. */
export function tableContent({ title, head, note, bars, ...table }: Table, width: number, lang: Language) {
  const rows = withEvenAmounts(table.rows.filter(({ detail }) => !detail));
  const texts = rows.map(({ cells }) => cells.map((cell) => printable(cellText(cell, lang))));
  const columns = (head ?? rows[0].cells).map((_, i) => ({
    heading: printable(head?.[i] ?? ''),
    cells: texts.map((row) => row[i]),
    isFixed: rows.some(({ cells }) => typeof cells[i] !== 'string'),
  }));
  const alignments = columns.map(({ isFixed }, i): 'left' | 'right' => (isFixed && i > 0 ? 'right' : 'left'));
  const { widths, fontSize } = columnWidths(
    columns,
    width - 2 * PADDING * columns.length - (bars ? BAR_WIDTH + 2 * PADDING : 0),
  );
  const isToned = (column: number) => !bars || column === bars.column || column === columns.length - 1;
  const body: TableCell[][] = rows.map(({ strong, tone }, row) =>
    texts[row].map((text, i) => ({
      text,
      alignment: alignments[i],
      bold: strong,
      color: tone && isToned(i) ? TONES[tone].ink : undefined,
    })),
  );
  const headings: TableCell[] = columns.map(({ heading }, i) => ({
    text: heading,
    alignment: alignments[i],
    bold: true,
    color: INK.accent,
    verticalAlignment: 'bottom',
  }));
  const lines = texts.map((row) =>
    Math.max(
      ...row.map((text, i) => text.split('\n').length + Math.floor((text.length * fontSize * 0.6) / (widths[i] + 12))),
    ),
  );
  const isShort = lines.reduce((height, count) => height + count * fontSize * 1.3 + 5, 0) <= TALLEST_UNBROKEN;
  if (bars) {
    barsOf(rows, bars).forEach((bar, row) => body[row].push(bar));
    headings.push('');
    widths.push(BAR_WIDTH);
  }
  const content: Content = {
    unbreakable: isShort,
    stack: present<Content>([
      title !== undefined && { text: printable(title), ...CAPTION },
      {
        table: {
          widths,
          headerRows: head ? 1 : 0,
          dontBreakRows: Math.max(...lines) < 20,
          body: head ? [headings, ...body] : body,
        },
        layout: layoutOf(head !== undefined),
        fontSize,
        lineHeight: 1.1,
      },
      note !== undefined && { text: printable(note), ...NOTE },
    ]),
  };
  return { content, isShort };
}

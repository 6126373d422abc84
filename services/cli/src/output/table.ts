import { printable } from './text';

const isFigure = (cell: string) => /^(-?[\d'.]*(e[+-]\d+)?%?)( ± .*)?$/.test(cell);

/** Rows in aligned columns, with figures to the right. */
export function table(rows: string[][], header?: string[]): string {
  const body = rows.map((row) => row.map(printable));
  const lines = header ? [header.map(printable), ...body] : body;
  const widths = (lines[0] ?? []).map((_, column) =>
    lines.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0),
  );
  const toRight = widths.map((_, column) => body.filter((row) => isFigure(row[column] ?? '')).length > body.length / 2);
  if (header)
    lines.splice(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    );
  const aligned = (cell: string, column: number) =>
    toRight[column] ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return lines.map((line) => line.map(aligned).join('  ').trimEnd()).join('\n');
}

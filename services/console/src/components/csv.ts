export type CsvCell = string | number | null | undefined;

/** A spreadsheet takes text that starts like this for a formula, even in quotes. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

function cellText(cell: CsvCell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  return `"${FORMULA.test(cell) ? "'" : ''}${cell.replaceAll('"', '""')}"`;
}

/** As Excel opens it with Swiss settings: a byte order mark, semicolons and decimal points. */
export function csvOf(rows: CsvCell[][]): Blob {
  const lines = rows.map((row) => `${row.map(cellText).join(';')}\r\n`);
  return new Blob(['\ufeff', ...lines], { type: 'text/csv' });
}

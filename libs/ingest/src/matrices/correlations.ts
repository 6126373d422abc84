import { LIMITS } from '@ballast/contracts/fields';
import { formatOf, type FileData, type Layout } from '../layout';
import { checkCount } from '../limits';
import { quoted, type Reading } from '../reading';
import { filledCells, textOf, type Row, type Sheet } from '../sheets/cells';
import { cellAt, HEADER_SEARCH_ROWS, headedColumns, tableAt, type Column, type Table } from '../sheets/table';
import { looksNumeric } from '../values/number-text';
import { isNumber, readNumbers } from '../values/numbers';
import { asDecimals, type UnitRule } from '../values/units';
import { checkIds } from './ids';

/** Rounding in the last digit that a spreadsheet keeps is no asymmetry. */
const TOLERANCE = 1e-9;

const labelOf = (row: Row) => textOf(filledCells(row)[0]).replace(/\s+/g, ' ').toLowerCase();

/** The diagonal gives the unit away. */
const correlationUnit: UnitRule = (values) =>
  values.filter((value) => value === 100).length > 1 ? 'percent' : 'decimal';

/** The position among the table's rows of each column's own row. */
function rowsOfColumns(table: Table, labels: Column | undefined, columns: Column[], reading: Reading): number[] {
  const ids = columns.map(({ name }) => name.toLowerCase());
  const names = table.rows.map((row, i) =>
    labels ? textOf(cellAt(row, labels)).replace(/\s+/g, ' ').toLowerCase() : ids[i],
  );
  table.rows.forEach((row, i) => {
    const name = labels ? quoted(textOf(cellAt(row, labels))) : 'the row';
    if (!ids.includes(names[i])) reading.fault(row.line, `${name} has no column. Give rows and columns the same ids`);
    else if (names.indexOf(names[i]) < i) reading.fault(row.line, `${name} has two rows. Keep one`);
  });
  return ids.map((id, i) => {
    if (!names.includes(id))
      reading.fault(table.headerLine, `${quoted(columns[i].name)} has no row. Add one, or remove the column`);
    return names.indexOf(id);
  });
}

function readCorrelations(table: Table, reading: Reading): FileData {
  checkCount(Math.max(table.rows.length, table.columns.length - 1), LIMITS.assets, 'assets');
  const labels = table.rows.some((row) => !looksNumeric(labelOf(row))) ? table.columns[0] : undefined;
  const columns = headedColumns(table, table.columns.slice(labels ? 1 : 0), reading);
  const ids = checkIds(columns, table, reading);
  const at = rowsOfColumns(table, labels, columns, reading);
  const values = asDecimals(
    columns.map((column) => readNumbers(table, column, reading, 'small')),
    correlationUnit,
    reading,
    reading.options.unit,
  );
  if (at.includes(-1)) reading.refuseFaults();

  const matrix = ids.map((id, i) =>
    ids.map((other, j) => {
      const [own, mirrored] = [values[j][at[i]], values[i][at[j]]];
      const fault = (message: string) => reading.fault(table.rows[at[i]].line, `${id} with ${other}: ${message}`);
      if (i === j && isNumber(own) && Math.abs(own - 1) > TOLERANCE)
        fault(`is ${own}, not 1. Give correlations, not covariances`);
      else if (i !== j && isNumber(own) && Math.abs(own) > 1) fault(`${own} is no correlation. Give one from -1 to 1`);
      else if (i > j && own === null && mirrored === null)
        fault('is empty on both sides of the diagonal. Give it on one');
      else if (i > j && isNumber(own) && isNumber(mirrored) && Math.abs(own - mirrored) > TOLERANCE) {
        fault(`is ${own}, but ${mirrored} across the diagonal. Make them equal, or leave one empty`);
      }
      return i === j ? 1 : ((i > j ? (own ?? mirrored) : (mirrored ?? own)) ?? NaN);
    }),
  );
  reading.note('correlations-read', `Correlations of ${ids.length} assets`, { count: ids.length });
  return { content: 'correlations', format: formatOf(table.sheet), correlations: { ids, matrix } };
}

/** A header of ids, over rows that start with those ids or with the 1 of the diagonal. */
function headsMatrix({ rows }: Sheet, at: number, told: boolean): boolean {
  const headings = filledCells(rows[at]);
  const below = rows.slice(at + 1, at + 1 + Math.min(headings.length, LIMITS.assets));
  if (headings.length < 2 || headings.some(looksNumeric) || !below[0]?.cells.some(looksNumeric)) return false;
  const ids = new Set(headings.map((cell) => textOf(cell).toLowerCase()));
  const labelled = below.filter((row) => ids.has(labelOf(row))).length;
  const onesOnDiagonal =
    below.length === headings.length && below.every((row, i) => /^1([.,]0*)?$/.test(textOf(filledCells(row)[i])));
  return (
    labelled >= Math.max(2, below.length / 2) ||
    onesOnDiagonal ||
    (told && (labelled > 0 || below.length === headings.length))
  );
}

export const correlationLayout: Layout = {
  content: 'correlations',
  needs: 'correlations with the same ids on rows and columns',
  recognise(sheet, reading) {
    const told = reading.options.content === 'correlations';
    const at = sheet.rows.slice(0, HEADER_SEARCH_ROWS).findIndex((_, i) => headsMatrix(sheet, i, told));
    if (at < 0) return undefined;
    const ids = new Set(sheet.rows[at].cells.map((cell) => textOf(cell).toLowerCase()));
    return () =>
      readCorrelations(
        tableAt(sheet, at, reading, (row) => ids.has(labelOf(row))),
        reading,
      );
  },
};

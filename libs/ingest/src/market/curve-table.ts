import { formatOf, type Layout } from '../layout';
import { ambiguous, quoted, type Reading } from '../reading';
import { filledCells, textOf, type Cell, type Sheet } from '../sheets/cells';
import { plain, vocabulary } from '../sheets/headings';
import {
  cellAt,
  chosen,
  columnsByMeaning,
  findHeader,
  headedColumns,
  noteSkippedColumns,
  tableAt,
  type Table,
} from '../sheets/table';
import { readNumbers } from '../values/numbers';
import { asDecimals, interestRateUnit, unitOfTitles } from '../values/units';
import { datesOf, findDatedHeader, timeWord } from './dated-table';
import { curvesOf, marketData } from './observations';

const curveWord = vocabulary({
  maturity:
    'maturities, term, tenor, years, Laufzeit, Restlaufzeit, Laufzeit in Jahren, Fälligkeit, Jahre, échéance, maturité, durée',
  rate: 'rates, spot, spot rate, zero rate, yield, value, interest rate, Zins, Zinssatz, Kassazins, Kassazinssatz, Satz, Rendite, Wert, taux, rendement, valeur',
});

const MATURITY =
  /^(\d{1,3}(?:[.,]\d+)?)[ -]?(?:(y|j|a|yrs?|years?|jahre?|ans?)|(m|months?|monate?|mois))?(?: ?[([]?(?:in |en )?%[)\]]?)?$/;

/** Years, from 10, "10J", "10 years" or "6M". */
export function maturityOf(cell: Cell): number | undefined {
  const match = MATURITY.exec(plain(cell));
  return match ? Number(match[1].replace(',', '.')) / (match[3] ? 12 : 1) : undefined;
}

/** A row for each maturity, with or without dates. */
function longCurves(table: Table, reading: Reading) {
  const dated = table.columns.some(({ name }) => timeWord(name));
  const { date } = reading.options;
  if (!dated && !date) throw ambiguous('The curve has no date', 'date', 'the day of its rates, as in 2025-12-31');
  const { dates, others } = dated
    ? datesOf(table, reading)
    : { dates: table.rows.map(() => date), others: table.columns };
  const columns = headedColumns(table, others, reading);
  const { maturity, rate } = columnsByMeaning(table, curveWord, columns);
  noteSkippedColumns(
    columns.filter(({ name }) => !curveWord(name)),
    reading,
    'as no part of a curve',
  );

  const inMonths = /month|monat|mois/i.test(`${maturity!.name} ${maturity!.unit}`);
  const [values] = asDecimals(
    [readNumbers(table, rate!, reading, 'small')],
    interestRateUnit,
    reading,
    reading.options.unit ?? unitOfTitles(table),
  );
  const maturities = table.rows.map((row, i) => {
    const text = textOf(cellAt(row, maturity!));
    const years = maturityOf(inMonths && /\d$/.test(text) ? `${text}m` : text);
    if (years === undefined)
      reading.fault(row.line, `${maturity!.name}: ${quoted(text)} is no maturity. Give years, such as 10`);
    else if (values[i] === null && !dated)
      reading.fault(row.line, `${rate!.name}: is empty. Give the rate, or remove the row`);
    return years ?? NaN;
  });
  return curvesOf({ lines: table.rows.map((row) => row.line), dates, values }, maturities, reading);
}

/** A row for each date, and a column for each maturity. */
function wideCurves(table: Table, reading: Reading) {
  const { dates, others } = datesOf(table, reading);
  const headed = chosen(headedColumns(table, others, reading), reading);
  const columns = headed.filter(({ name }) => maturityOf(name) !== undefined);
  noteSkippedColumns(
    headed.filter((column) => !columns.includes(column)),
    reading,
    'as no maturity',
  );
  const numbers = columns.map((column) => readNumbers(table, column, reading, 'small'));
  const observed = {
    lines: columns.flatMap(() => table.rows.map((row) => row.line)),
    dates: columns.flatMap(() => dates),
    values: asDecimals(numbers, interestRateUnit, reading, reading.options.unit ?? unitOfTitles(table)).flat(),
  };
  return curvesOf(
    observed,
    columns.flatMap(({ name }) => Array<number>(dates.length).fill(maturityOf(name)!)),
    reading,
  );
}

function findWideHeader(sheet: Sheet): number {
  const at = findDatedHeader(sheet) ?? -1;
  const headings = at < 0 ? [] : filledCells(sheet.rows[at]).filter((cell) => !timeWord(cell));
  const maturities = headings.filter((cell) => maturityOf(cell) !== undefined).length;
  return maturities > 1 && maturities >= headings.length - 1 ? at : -1;
}

export const curveLayout: Layout = {
  content: 'market',
  needs: 'a curve with the columns maturity and rate',
  recognise(sheet, reading) {
    const long = findHeader(sheet, curveWord, (found) => found.has('maturity') && found.has('rate'));
    // The option `kind` asks for series, even where the headings are maturities.
    const at = long >= 0 || reading.options.kind ? long : findWideHeader(sheet);
    if (at < 0) return undefined;
    const read = long >= 0 ? longCurves : wideCurves;
    return () => marketData(formatOf(sheet), { curves: read(tableAt(sheet, at, reading), reading) }, reading);
  },
};

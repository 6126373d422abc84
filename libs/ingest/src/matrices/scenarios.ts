import { LIMITS } from '@ballast/contracts/fields';
import { formatOf, type FileData, type Layout } from '../layout';
import { checkCount } from '../limits';
import { ambiguous, quoted, type Reading } from '../reading';
import { textOf } from '../sheets/cells';
import { chosen, headedColumns, withoutRemarks } from '../sheets/columns';
import { vocabulary } from '../sheets/headings';
import { cellAt, findHeader, tableAt, type Column, type Table } from '../sheets/table';
import { isNumber, requireNumbers } from '../values/numbers';
import { asDecimals, returnUnit } from '../values/units';
import { checkIds } from './ids';

const scenarioWord = vocabulary({
  path: 'scenario, simulation, trial, run, Pfad, Szenario, scénario, trajectoire',
  period: 'step, t, time, Periode, Schritt, période, pas',
  year: 'Jahr, année',
  quarter: 'Quartal, trimestre',
  month: 'Monat, mois',
});
const PERIODS_PER_YEAR: Partial<Record<string, number>> = { year: 1, quarter: 4, month: 12 };

/** For each path, the position of its row for each period. Every path needs every period once. */
function arrange(table: Table, pathColumn: Column, periodColumn: Column, reading: Reading): number[][] {
  const periods = requireNumbers(table, periodColumn, reading).values;
  const paths = new Map<string, Map<number, number>>();
  let [first, last] = [Infinity, -Infinity];
  table.rows.forEach((row, i) => {
    const [name, period] = [textOf(cellAt(row, pathColumn)), periods[i]];
    if (!isNumber(period)) return;
    const path = paths.get(name) ?? new Map<number, number>();
    if (name === '') reading.fault(row.line, `${pathColumn.name}: is empty. Number the path`);
    else if (!Number.isInteger(period))
      reading.fault(row.line, `${periodColumn.name}: ${period} is no whole number. Count the periods`);
    else if (path.has(period))
      reading.fault(
        row.line,
        `period ${period} of path ${quoted(name)} is also in row ${table.rows[path.get(period)!].line}. Keep one`,
      );
    else {
      paths.set(name, path.set(period, i));
      [first, last] = [Math.min(first, period), Math.max(last, period)];
    }
  });
  return [...paths].map(([name, path]) => {
    const sorted = [...path].sort(([a], [b]) => a - b);
    if (path.size <= last - first) {
      const gap = sorted.findIndex(([period], i) => period !== first + i);
      const missing = first + (gap < 0 ? path.size : gap);
      reading.fault(
        table.rows[sorted.at(gap)![1]].line,
        `path ${quoted(name)} has no period ${missing}. Give each path the periods ${first} to ${last}`,
      );
    }
    return sorted.map(([, i]) => i);
  });
}

function readScenarios(table: Table, reading: Reading): FileData {
  const headed = headedColumns(table, table.columns, reading);
  const path = headed.find(({ name }) => scenarioWord(name) === 'path')!;
  const [period, second] = headed.filter((column) => column !== path && scenarioWord(column.name));
  if (second)
    throw ambiguous(
      `both ${quoted(period.name)} and ${quoted(second.name)} count paths or periods`,
      'header',
      'names with one "path" and one "period"',
      table.headerLine,
    );
  const { kind, unit, periodsPerYear = PERIODS_PER_YEAR[scenarioWord(period.name)!] } = reading.options;
  if (kind !== 'returns' && kind !== 'logReturns')
    throw ambiguous(
      'Scenarios can hold simple returns or log returns, which look alike',
      'kind',
      'returns or logReturns',
    );
  if (!periodsPerYear) throw ambiguous('The file does not say how long a period is', 'periodsPerYear', '1, 4 or 12');

  const variables = headed.filter(({ name }) => !scenarioWord(name));
  const columns = chosen(withoutRemarks(table, variables, reading), reading);
  checkCount(columns.length, LIMITS.assets, 'variables');
  const ids = checkIds(columns, table, reading);
  const numbers = columns.map((column) => requireNumbers(table, column, reading, 'small'));
  const values = asDecimals(numbers, returnUnit, reading, unit);
  for (const [j, column] of kind === 'returns' ? values.entries() : []) {
    column.forEach(
      (value, i) =>
        value! < -1 && reading.fault(table.rows[i].line, `${ids[j]}: ${value} loses more than everything. Correct it`),
    );
  }
  const paths = arrange(table, path, period, reading).map((rows) =>
    rows.map((i) => values.map((column) => column[i]!)),
  );
  reading.refuseFaults();
  const counts = { paths: paths.length, periods: paths[0].length };
  reading.note('scenarios-read', `Paths: ${counts.paths}, each of ${counts.periods} periods`, counts);
  return { content: 'scenarios', format: formatOf(table.sheet), scenarios: { ids, periodsPerYear, kind, paths } };
}

export const scenarioLayout: Layout = {
  content: 'scenarios',
  needs: 'scenarios with path and period',
  recognise(sheet, reading) {
    const at = findHeader(
      sheet,
      scenarioWord,
      (found) => found.has('path') && (['period', 'year', 'quarter', 'month'] as const).some((word) => found.has(word)),
    );
    return at < 0 ? undefined : () => readScenarios(tableAt(sheet, at, reading), reading);
  },
};

import type { FileFormat, ImportedLifeTables } from '@ballast/contracts/imports';
import { OLDEST_AGE, SEXES, type Sex } from '@ballast/contracts/liabilities';
import { percent } from '@ballast/contracts/problems';
import type { FileData } from '../layout';
import { ambiguous, unreadable, type Reading } from '../reading';
import { plain, sexOf } from '../sheets/headings';

/** A value for an age. It is NaN where its fault has been recorded already. */
export interface AgeEntry {
  line: number;
  age: number;
  value: number;
}

/** One sex's death probabilities or improvement rates for one year. */
export interface AgeColumn {
  measure: 'qx' | 'improvement';
  sex: Sex;
  year?: number;
  name?: string;
  entries: AgeEntry[];
}

const LARGEST_IMPROVEMENT = 0.2;
const USUAL_LAST_AGE = 99;

/** The sex that a title names, unless it names both. */
export function sexInText(text: string): Sex | undefined {
  const words = (text.slice(0, 2000).match(/\p{L}{3,}/gu) ?? []).map(plain);
  const sexes = new Set(words.map(sexOf).filter((sex) => sex !== undefined));
  return sexes.size === 1 ? [...sexes][0] : undefined;
}

export function requireSex(stated: Sex | undefined, { options }: Reading): Sex {
  const sex = options.sex ?? stated;
  if (!sex) throw ambiguous('The file does not say which sex its table is for', 'sex', 'male or female');
  if (stated && stated !== sex) throw ambiguous(`The file says that its table is ${stated}, not ${sex}`, 'sex', stated);
  return sex;
}

export const isAge = (age: number) => Number.isInteger(age) && age >= 0 && age <= OLDEST_AGE;

function valueFault(measure: AgeColumn['measure'], value: number): string | undefined {
  if (measure === 'qx') return value < 0 || value > 1 ? `${value} is no probability. Give one from 0 to 1` : undefined;
  if (!(Math.abs(value) > LARGEST_IMPROVEMENT)) return undefined;
  return `${percent(value)} a year is no improvement rate. Give one within ±${percent(LARGEST_IMPROVEMENT)}`;
}

/** The values for one age after another. Gaps, repeats and impossible values are recorded as faults. */
function consecutive({ measure, sex, entries }: AgeColumn, reading: Reading) {
  const sorted = entries.toSorted((a, b) => a.age - b.age);
  sorted.forEach(({ line, age, value }, i) => {
    const fault = (message: string) => reading.fault(line, `${sex} ${measure}: ${message}`);
    const before = sorted[i - 1] as AgeEntry | undefined;
    const impossible = valueFault(measure, value);
    if (impossible) fault(impossible);
    if (before?.age === age) fault(`age ${age} is also in row ${before.line}. Keep one`);
    else if (before && age > before.age + 1) {
      const missing = age === before.age + 2 ? `age ${age - 1} is` : `ages ${before.age + 1} to ${age - 1} are`;
      fault(`${missing} missing. A table needs every age from its first to its last`);
    }
  });
  return { firstAge: sorted[0].age, values: sorted.map(({ value }) => value) };
}

function noteTables({ tables, scales }: ImportedLifeTables, reading: Reading): void {
  for (const sex of SEXES) {
    const [first, last, scale] = [tables[sex].at(0), tables[sex].at(-1), scales[sex]];
    if (scale) {
      const [firstAge, lastAge] = [scale.firstAge, scale.firstAge + scale.rates.length - 1];
      reading.note('scale-read', `${sex}: an improvement scale for ages ${firstAge} to ${lastAge}`, {
        sex,
        firstAge,
        lastAge,
      });
    }
    if (!first || !last) continue;
    const [firstAge, lastAge] = [last.firstAge, last.firstAge + last.qx.length - 1];
    const years = first === last ? (last.baseYear ?? 'no stated year') : `${first.baseYear} to ${last.baseYear}`;
    const kind = last.improvement ? 'generation' : 'period';
    reading.note('table-read', `${sex}: ${kind} table of ${years}, ages ${firstAge} to ${lastAge}`, {
      sex,
      kind,
      years,
      firstAge,
      lastAge,
    });
    if (lastAge >= USUAL_LAST_AGE) continue;
    reading.note('short-table', `The ${sex} table ends at ${lastAge}, so nobody is taken to live longer`, {
      sex,
      lastAge,
    });
  }
}

/** Builds the tables. An improvement that belongs to a table makes it a generation table; one alone is a scale. */
export function lifeTableData(format: FileFormat, all: AgeColumn[], reading: Reading): FileData {
  const columns = all.filter(({ entries }) => entries.length > 0).sort((a, b) => (a.year ?? 0) - (b.year ?? 0));
  const data: ImportedLifeTables = { tables: { male: [], female: [] }, scales: {} };
  for (const column of columns.filter(({ measure }) => measure === 'qx')) {
    const { firstAge, values } = consecutive(column, reading);
    const baseYear = column.year ?? reading.options.year;
    data.tables[column.sex].push({
      ...(column.name && { name: column.name }),
      ...(baseYear && { baseYear }),
      firstAge,
      qx: values,
    });
  }
  for (const column of columns.filter(({ measure }) => measure === 'improvement')) {
    const { firstAge, values: rates } = consecutive(column, reading);
    const table = data.tables[column.sex].find(({ baseYear }) => column.year === undefined || baseYear === column.year);
    if (!table && data.scales[column.sex])
      throw unreadable('The improvement varies by year. Give one rate for each age');
    if (!table) data.scales[column.sex] = { firstAge, rates };
    else if (table.firstAge !== firstAge || table.qx.length !== rates.length) {
      const own = columns.find(
        (one) => one.measure === 'qx' && one.sex === column.sex && (one.year ?? table.baseYear) === table.baseYear,
      )!;
      const lacking = (ones: AgeColumn, others: AgeColumn) =>
        ones.entries.find(({ age }) => !others.entries.some((other) => other.age === age));
      const lone = lacking(own, column) ?? lacking(column, own);
      if (lone)
        reading.fault(lone.line, `${column.sex}: age ${lone.age} has only one of qx and improvement. Give both`);
    } else if (table.baseYear === undefined) {
      reading.refuseFaults();
      throw ambiguous(
        'The table has an improvement but no base year',
        'year',
        'the year that its probabilities describe',
      );
    } else table.improvement = rates;
  }
  reading.refuseFaults();
  if (columns.length === 0) throw unreadable('The table holds no values. Give a probability for each age');
  noteTables(data, reading);
  return { content: 'life-table', format, ...data };
}

import type { Sex } from '@ballast/contracts/liabilities';
import { formatOf, type FileData, type Layout } from '../layout';
import { quoted, unreadable, type Reading } from '../reading';
import { filledCells, isMissing, textOf, type Cell, type Row } from '../sheets/cells';
import { keyOf, plain, sexOf, vocabulary } from '../sheets/headings';
import {
  cellAt,
  chosen,
  columnsByMeaning,
  findHeader,
  headedColumns,
  noteSkippedColumns,
  tableAt,
  type Column,
  type Table,
} from '../sheets/table';
import { readNumbers } from '../values/numbers';
import { asDecimals, interestRateUnit, unitOfTitles, type UnitRule } from '../values/units';
import { isAge, lifeTableData, requireSex, sexInText, type AgeColumn } from './by-age';

const keyWord = vocabulary({
  age: 'x, ages, age x, Alter, Alter x, Altersjahr, âge, x/y',
  year: 'base year, calendar year, Jahr, Basisjahr, Kalenderjahr, année, année de base',
  sex: 'gender, Geschlecht, sexe',
});

const measureWord = vocabulary({
  qx: `q, qy, mortality, probability, death probability, probability of death, Sterblichkeit, Sterbewahrscheinlichkeit,
    mortalité, probabilité de décès, quotient de mortalité`,
  improvement:
    'improvement rate, mortality improvement, trend, Verbesserung, Sterblichkeitsverbesserung, Sterblichkeitsabnahme, amélioration, tendance',
});

const YEAR = /^(1[789]|2[012])\d\d$/;
type Measure = Pick<AgeColumn, 'measure' | 'year'> & { sex?: Sex };

/** What a heading such as "qx male", "improvementFemale", "Frauen" or "qx 2020" stands over. */
function measureOf(heading: Cell): Measure | undefined {
  const words =
    textOf(heading)
      .slice(0, 100)
      .replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4')
      .replace(/^(q[xy]|improvement)(?=[mfw])/i, '$1 ')
      .match(/[\p{L}\d]+/gu) ?? [];
  const sex = words.map(sexOf).find(Boolean);
  const year = words.find((word) => YEAR.test(word));
  const rest = keyOf(
    words
      .filter(
        (word) =>
          !sexOf(word) && word !== year && !/^(in|en|per|pro|pour|mille|promille|percent|prozent|1000)$/i.test(word),
      )
      .join(' '),
  );
  const measure = rest === '' && (sex ?? year) ? 'qx' : measureWord(rest);
  return (
    measure && { measure, sex: sex ?? (rest === 'qy' ? 'female' : undefined), year: year ? Number(year) : undefined }
  );
}

/** A row above the header that groups the columns by sex, each word standing over the first of its columns. */
function sexAbove(group: Row | undefined, { index }: Column): Sex | undefined {
  if (!group || !filledCells(group).every((cell) => sexOf(cell) ?? keyWord(cell))) return undefined;
  return sexOf(group.cells.slice(0, index + 1).findLast((cell) => cell !== ''));
}

/** Files of the same shape that hold something else, above all the Human Mortality Database's other tables. */
const LOOKALIKES: [RegExp, string][] = [
  [
    /(death rates|deaths|exposure to risk|population size|life expectancy) \(/,
    'death rates or counts. Give a life table, which has the column qx',
  ],
  [
    /\(cohort|birth cohort|year of birth|jahrgang|geburtsjahr|annee de naissance/,
    'a table by year of birth. Give one by calendar year, or with an improvement',
  ],
];

function keysOf(table: Table, reading: Reading) {
  const found = columnsByMeaning(table, keyWord);
  const read = <Key>(column: Column | undefined, parse: (text: string) => Key | undefined, remedy: string) =>
    column &&
    table.rows.map((row) => {
      const text = textOf(cellAt(row, column));
      const key = parse(text);
      if (key === undefined)
        reading.fault(
          row.line,
          `${column.name}: ${text ? `${quoted(text)} is not understood` : 'is empty'}. Give ${remedy}`,
        );
      return key;
    });
  const ageOf = (text: string) =>
    [Number(/^(\d+)(?:[.,]0+)? ?(?:\+|years?|jahre?|ans?)?$/i.exec(text)?.[1])].find(isAge);
  // A base year is often written just once.
  const years = found.year
    ? [...new Set(table.rows.map((row) => textOf(cellAt(row, found.year!))))].filter(Boolean)
    : [];
  const yearOf = (text: string) =>
    [text || (years.length === 1 ? years[0] : '')].filter((year) => YEAR.test(year)).map(Number)[0];
  return {
    ages: read(found.age, ageOf, 'a single age in whole years')!,
    years: read(years.length > 0 ? found.year : undefined, yearOf, 'a single year, such as 2025'),
    sexes: read(found.sex, sexOf, 'male or female'),
  };
}

/** Real tables in percent or per mille have many values above 1; a few are typing errors. */
const probabilityUnit: UnitRule = (values) =>
  values.filter((value) => value > 1).length <= Math.max(3, values.length / 10) && values.some((value) => value <= 1)
    ? 'decimal'
    : undefined;

function decimalsOf(table: Table, measured: (Measure & { column: Column })[], reading: Reading) {
  const numbersOf = (measure: string) =>
    measured.filter((one) => one.measure === measure).map(({ column }) => readNumbers(table, column, reading, 'small'));
  const { unit } = reading.options;
  const values = {
    qx: asDecimals(numbersOf('qx'), probabilityUnit, reading, unit ?? unitOfTitles(table)),
    // A table in per mille rarely gives its improvement in per mille too.
    improvement: asDecimals(numbersOf('improvement'), (rates) => interestRateUnit(rates) ?? unit, reading),
  };
  return measured.map(({ measure }) => values[measure].shift()!);
}

function readLifeTables(table: Table, reading: Reading): FileData {
  const title = table.titles.flatMap(filledCells).map(textOf).join(' ');
  const lookalike = LOOKALIKES.find(([pattern]) => pattern.test(plain(title)));
  if (lookalike) throw unreadable(`The file holds ${lookalike[1]}`);

  const columns = chosen(headedColumns(table, table.columns, reading), reading);
  const { ages, years, sexes } = keysOf(table, reading);
  const measured = columns.flatMap((column) =>
    keyWord(column.name) ? [] : [measureOf(column.name) ?? []].flat().map((one) => ({ ...one, column })),
  );
  noteSkippedColumns(
    columns.filter(({ name }) => !keyWord(name) && !measureOf(name)),
    reading,
    'as not needed',
  );
  // Actuaries write x for a man's age and y for a woman's.
  const hasQy = columns.some(({ name }) => keyOf(name) === 'qy');
  const titleYear = /(?:base ?year|basisjahr|annee de base)\W{0,4}((?:19|2[01])\d\d)\b/.exec(plain(title))?.[1];

  const found = new Map<string, AgeColumn>();
  decimalsOf(table, measured, reading).forEach((values, at) => {
    const { measure, column, ...heading } = measured[at];
    const ownSex =
      heading.sex ??
      sexAbove(table.titles.at(-1), column) ??
      (hasQy && keyOf(column.name) === 'qx' ? 'male' : undefined);
    const sexOfColumn = ownSex ?? (sexes ? undefined : requireSex(sexInText(`${title} ${table.sheet.name}`), reading));
    values.forEach((value, i) => {
      const [age, sex, year] = [
        ages[i],
        sexOfColumn ?? sexes![i],
        heading.year ?? (years ? years[i] : titleYear ? Number(titleYear) : undefined),
      ];
      if (value === null || age === undefined || !sex || (years && !year)) return;
      const key = `${measure} ${sex} ${year}`;
      if (!found.has(key)) found.set(key, { measure, sex, year, entries: [] });
      found.get(key)!.entries.push({ line: table.rows[i].line, age, value });
    });
  });
  table.rows.forEach((row) => {
    if (measured.some(({ column }) => !isMissing(cellAt(row, column)))) return;
    reading.fault(row.line, 'there is no probability. Give one, or remove the row');
  });
  return lifeTableData(
    /life tables \(period/i.test(title) ? 'hmd' : formatOf(table.sheet),
    [...found.values()],
    reading,
  );
}

export const lifeTableLayout: Layout = {
  content: 'life-table',
  needs: 'a life table with age and qx',
  recognise(sheet, reading) {
    const at = findHeader(
      sheet,
      keyWord,
      (found, row) => found.has('age') && row.cells.some((cell) => !keyWord(cell) && measureOf(cell)),
    );
    return at < 0 ? undefined : () => readLifeTables(tableAt(sheet, at, reading), reading);
  },
};

import type { Sex } from '@ballast/contracts/liabilities';
import { filledCells, textOf, type Cell } from '../sheets/cells';
import { keyOf, sexOf, vocabulary } from '../sheets/headings';
import type { Column, Table } from '../sheets/table';
import type { AgeColumn } from './by-age';

export const keyWord = vocabulary({
  age: 'x, ages, age x, Alter, Alter x, Altersjahr, âge, x/y',
  year: 'base year, calendar year, Jahr, Basisjahr, Kalenderjahr, année, année de base',
  sex: 'gender, Geschlecht, sexe',
});

const measureWord = vocabulary({
  qx: `q, qy, mortality, probability, death probability, probability of death, Sterblichkeit, Sterbewahrscheinlichkeit,
    mortalité, probabilité de décès, quotient de mortalité`,
  improvement: `improvement rate, mortality improvement, trend, Verbesserung, Sterblichkeitsverbesserung,
    Sterblichkeitsabnahme, amélioration, tendance`,
});

export const YEAR = /^(1[789]|2[012])\d\d$/;
const UNIT_WORD = /^(in|en|per|pro|pour|mille|promille|percent|prozent|1000)$/i;

/** What published tables derive from qx. */
export const DERIVED = /^[maldte][xy]$/i;

export type Measure = Pick<AgeColumn, 'measure' | 'year'> & { sex?: Sex };

function wordsOf(heading: Cell): string[] {
  const spaced = textOf(heading)
    .slice(0, 100)
    .replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4')
    .replace(/^(q[xy]|improvement)(?=[mfw])/i, '$1 ');
  return spaced.match(/[\p{L}\d]+/gu) ?? [];
}

/** What a heading such as "qx male", "improvementFemale", "Frauen" or "qx 2020" stands over. */
export function measureOf(heading: Cell): Measure | undefined {
  const words = wordsOf(heading);
  const year = words.find((word) => YEAR.test(word));
  const rest = keyOf(words.filter((word) => !sexOf(word) && word !== year && !UNIT_WORD.test(word)).join(' '));
  const sex = words.map(sexOf).find(Boolean) ?? (rest === 'qy' ? 'female' : undefined);
  const measure = rest === '' && (sex ?? year) ? 'qx' : measureWord(rest);
  return measure && { measure, sex, year: year ? Number(year) : undefined };
}

/** The sex of a column whose heading names none: from a row that groups the columns, or from qx beside qy. */
export function sexByPlace({ titles, columns }: Table, { name, index }: Column): Sex | undefined {
  const group = titles.at(-1);
  if (group && filledCells(group).every((cell) => sexOf(cell) ?? keyWord(cell))) {
    return sexOf(group.cells.slice(0, index + 1).findLast((cell) => cell !== ''));
  }
  // Actuaries write x for a man's age and y for a woman's.
  return keyOf(name) === 'qx' && columns.some((column) => keyOf(column.name) === 'qy') ? 'male' : undefined;
}

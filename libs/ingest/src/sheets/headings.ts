import { textOf, type Cell } from './cells';

const LONGEST_HEADING = 300;

/** Lower case without accents, so that "Âge" meets "age" and "Männer" meets "Maenner". */
export function plain(cell: Cell | undefined): string {
  return textOf(cell)
    .slice(0, LONGEST_HEADING)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/([aou])e/g, '$1')
    .replaceAll('ß', 'ss');
}

const UNIT_WORDS = /\b(in|en) (chf|fr\b|prozent|percent|pour ?cent|promille)|\b(in|en) ?[%‰]|\bchf\b/g;

/** A heading reduced to its letters and digits, without its unit: "Rente (in CHF)" is "rente". */
export function keyOf(cell: Cell | undefined): string {
  return plain(cell)
    .replaceAll('_', ' ')
    .replace(/[([](?!x[)\]])[^)\]]*[)\]]/g, '')
    .replace(UNIT_WORDS, '')
    .replace(/[^a-z0-9]/g, '');
}

/** Looks a cell up among the words, separated by commas, that each meaning goes by. */
export function vocabulary<Meaning extends string>(words: Record<Meaning, string>) {
  const meanings = new Map<string, Meaning>();
  for (const [meaning, list] of Object.entries<string>(words) as [Meaning, string][]) {
    for (const word of [meaning, ...list.split(',')]) meanings.set(keyOf(word), meaning);
  }
  meanings.delete('');
  return (cell: Cell | undefined) => meanings.get(keyOf(cell));
}

export const sexOf = vocabulary({
  male: 'm, h, man, men, males, Mann, Männer, männlich, Herr, homme, hommes, masculin',
  female: 'f, w, woman, women, females, Frau, Frauen, weiblich, femme, femmes, féminin',
});

import type { Imported, ImportOptions } from '@ballast/contracts/imports';
import { pairsOf } from '../reading';

/** The series whose kind is only a guess: simple returns, log returns and rates look alike. */
export function guessedKinds({ notes, update }: Imported<'market'>, { kinds }: Pick<ImportOptions, 'kinds'>): string[] {
  if (!notes.some(({ code }) => code === 'kind-assumed')) return [];
  const declared = new Set(pairsOf(kinds).map(([id]) => id));
  return update.series.filter(({ id, kind }) => kind !== 'levels' && !declared.has(id)).map(({ id }) => id);
}

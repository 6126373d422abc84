import type { Warning } from '@ballast/contracts/fields';
import type { DatedSeries } from '@ballast/contracts/market';
import type { MarketHistory } from './market-history';

const plain = (id: string) => id.toLowerCase().replace(/[\s_-]/g, '');

/** A column headed `Bonds CHF` continues the series `bondsChf`, if that is the only known id that is spelt so. */
export function withKnownIds(series: DatedSeries[], history: MarketHistory) {
  const indices = history.assumptionsAt()?.value.assets.map(({ id, index = id }) => index) ?? [];
  const known = [...new Set([...history.series.keys(), ...indices])];
  const warnings: Warning[] = [];
  const renamed = series.map((entry) => {
    const isAlike = (id: string) => plain(id) === plain(entry.id);
    const [id, rival] = known.filter(isAlike);
    if (id === undefined || id === entry.id || rival || series.filter((other) => isAlike(other.id)).length > 1)
      return entry;
    warnings.push({
      code: 'series-matched',
      message: `"${entry.id}" is taken as the known series "${id}".`,
      values: { given: entry.id, id },
    });
    return { ...entry, id };
  });
  return { series: renamed, warnings };
}

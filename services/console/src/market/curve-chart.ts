import type { DatedCurve } from '@ballast/contracts/market';
import { planeChart, type Point } from '../charts/plane';
import { date } from '../language/format';
import { term } from '../language/names';

export function curveChart(curves: DatedCurve[]) {
  return planeChart(
    { scale: 'plain', title: term('maturity') },
    { scale: 'rate', title: term('spotRate') },
    curves.map((entry, index) => ({
      name: date(entry.date),
      as: 'curve',
      dashed: index > 0,
      points: entry.curve.map(({ maturity, rate }): Point => [maturity, rate]).sort(([a], [b]) => a - b),
    })),
  );
}

import {
  BENCHMARKS,
  type Benchmark,
  type HorizonAllocationResult,
  type HorizonTerm,
} from '@ballast/contracts/strategy';
import { useState } from 'react';
import { ChartCard } from '../charts/chart-card';
import { seriesChart } from '../charts/series';
import { Card, Picker } from '../components/layout';
import { figure, numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { fieldLabel } from '../language/fields';
import { count, date, rate, ratio, years } from '../language/format';
import { choiceName, term } from '../language/names';
import { useAssets } from '../market/assets';
import { keyFigure, type Presentation } from './presentation';
import { radiusFigure } from './var-fit';
import { weightColumns, weightSeries } from './weights';

type Props = { result: HorizonAllocationResult };

function TermStructure({ result: { termStructure } }: Props) {
  const { nameOf } = useAssets();
  const benchmarks = BENCHMARKS.filter((name) => termStructure[0].correlations[name]);
  const [benchmark, setBenchmark] = useState(benchmarks.at(-1));
  const chart = (scale: 'ratio' | 'number', pick: (at: HorizonTerm) => Record<string, number> | undefined) =>
    seriesChart({
      steps: termStructure.map((at) => at.years),
      x: { scale: 'plain', title: term('horizonYears') },
      y: scale === 'number' ? { scale, min: -1, max: 1 } : { scale },
      series: Object.keys(termStructure[0].volatility).map((id) => ({
        name: nameOf(id),
        values: termStructure.map((at) => pick(at)?.[id]),
      })),
    });
  return (
    <>
      <ChartCard
        title={term('termStructure')}
        note={t('Volatility, annualised', 'Volatilität, annualisiert')}
        drawing={chart('ratio', (at) => at.volatility)}
      />
      {benchmark && (
        <ChartCard
          title={term('correlations')}
          actions={
            <Picker
              label={t('With', 'Mit')}
              options={benchmarks.map((name) => [name, fieldLabel([name])])}
              value={benchmark}
              onChange={(name) => setBenchmark(name as Benchmark)}
            />
          }
          drawing={chart('number', (at) => at.correlations[benchmark])}
        />
      )}
    </>
  );
}

/** The standard cases come with English names. */
function caseName(name: string, nameOf: (id: string) => string): string {
  if (name === 'all at their long-run means')
    return t('All at their long-run means', 'Alle auf ihrem langfristigen Mittel');
  const [, id, size, direction] = /^(.+) one (point a year|standard deviation) (higher|lower)$/.exec(name) ?? [];
  if (!id) return date(name);
  const step =
    size === 'point a year'
      ? t('point a year', 'Prozentpunkt pro Jahr')
      : t('standard deviation', 'Standardabweichung');
  return `${nameOf(id)} ${direction === 'higher' ? '+' : '-'}1 ${step}`;
}

function Allocations({ result: { horizons, sensitivities } }: Props) {
  const { nameOf } = useAssets();
  const aversions = horizons[0].allocations.map(({ riskAversion }) => count(riskAversion));
  const [chosen, setChosen] = useState(String(Math.floor(aversions.length / 2)));
  const weights = horizons.map(({ allocations }) => allocations[Number(chosen)].weights);
  const rows = horizons.flatMap((horizon) =>
    horizon.allocations.map((allocation) => ({ years: horizon.years, ...allocation })),
  );
  const swaps = (['interestSwap', 'inflationSwap'] as const).filter((swap) =>
    rows.some(({ overlay }) => overlay?.[swap] !== undefined),
  );
  return (
    <>
      <ChartCard
        title={t('Best allocation by horizon', 'Beste Allokation nach Anlagehorizont')}
        actions={
          <Picker
            label={term('riskAversion')}
            options={aversions.map((name, index) => [String(index), name])}
            value={chosen}
            onChange={setChosen}
          />
        }
        drawing={seriesChart({
          steps: horizons.map((horizon) => years(horizon.years)),
          y: { scale: 'ratio' },
          series: weightSeries(weights, 'bar', nameOf),
        })}
      />
      <Card
        title={term('sensitivities')}
        note={t('How much of the allocation would change', 'Wie viel der Allokation sich ändern würde')}
      >
        <Table
          rows={sensitivities.toSorted((a, b) => b.largestShift - a.largestShift)}
          pageSize={8}
          empty={t('None were computed.', 'Es wurden keine berechnet.')}
          columns={[
            text(term('kind'), ({ kind }) => choiceName(kind)),
            text(t('Case', 'Fall'), ({ name }) => caseName(name, nameOf)),
            figure('largestShift', ratio),
          ]}
        />
      </Card>
      <Card
        title={term('allocations')}
        note={t(
          'Return and volatility are those of the funding ratio, per year.',
          'Rendite und Volatilität beziehen sich auf den Deckungsgrad, pro Jahr.',
        )}
        wide
      >
        <Table
          rows={rows}
          columns={[
            figure('years', count),
            figure('riskAversion', count),
            ...weightColumns(rows, (row) => row.weights, nameOf),
            ...swaps.map((swap) => numeric<(typeof rows)[0]>(term(swap), ({ overlay }) => ratio(overlay?.[swap]))),
            figure('expectedLogReturn', rate),
            figure('volatility', rate),
            figure('shortfallProbability', ratio),
          ]}
        />
      </Card>
    </>
  );
}

export const presentHorizons = (result: HorizonAllocationResult): Presentation => ({
  figures: [
    ...[...new Set([result.horizons[0], result.horizons.at(-1)!])].map(({ years: span, allocations }) => {
      const { certaintyEquivalent, riskAversion } = allocations[Math.floor(allocations.length / 2)];
      return {
        label: `${term('certaintyEquivalent')}, ${years(span)}`,
        value: rate(certaintyEquivalent),
        note: `${term('riskAversion')} ${count(riskAversion)}`,
      };
    }),
    keyFigure('indexation', ratio(result.indexation, 0)),
    radiusFigure(result.spectralRadius),
  ],
  view: (
    <>
      <TermStructure result={result} />
      <Allocations result={result} />
    </>
  ),
});

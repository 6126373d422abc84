import type { PensionValueResult } from '@ballast/contracts/liabilities';
import { ChartCard } from '../charts/chart-card';
import { AMBER } from '../charts/palette';
import { seriesChart } from '../charts/series';
import { Card } from '../components/layout';
import { figure, Table, text } from '../components/table';
import { t } from '../language/current';
import { count, decimal, money, rate, tick, years } from '../language/format';
import { choiceName, term } from '../language/names';
import { keyFigure, type Presentation } from './presentation';

function PensionValue({
  result: { cashFlows, keyRateDurations, kinds, tables, members },
}: {
  result: PensionValueResult;
}) {
  // The last decades hold next to nothing, and would squeeze the rest of the chart.
  const largest = Math.max(0, ...cashFlows.map(({ total }) => total));
  const flows = cashFlows.slice(0, cashFlows.findLastIndex(({ total }) => total > largest / 1000) + 1);
  const payments = seriesChart({
    steps: flows.map(({ year }) => year),
    y: { scale: 'money' },
    series: [
      ...(['own', 'spouses'] as const).map((part) => ({
        name: term(part),
        as: 'bar' as const,
        values: flows.map((year) => year[part]),
      })),
      { name: term('presentValue'), colour: AMBER, values: flows.map(({ presentValue }) => presentValue) },
    ],
  });
  const durations = seriesChart({
    steps: keyRateDurations.map(({ maturity }) => tick(maturity)),
    stepTitle: term('maturity'),
    y: { scale: 'number' },
    series: [{ name: term('duration'), as: 'bar', values: keyRateDurations.map(({ duration }) => duration) }],
  });
  return (
    <>
      <ChartCard title={t('Expected payments', 'Erwartete Rentenzahlungen')} drawing={payments} />
      <ChartCard title={term('keyRateDurations')} drawing={durations} />
      <Card title={t('By kind of pension', 'Nach Rentenart')}>
        <Table
          rows={kinds}
          columns={[
            text('', ({ kind }) => choiceName(kind)),
            figure('count', count),
            figure('yearlyPensions', money),
            figure('spouseValue', money),
            figure('presentValue', money),
          ]}
        />
      </Card>
      <Card title={term('tables')}>
        <Table
          rows={tables}
          columns={[
            text('', ({ sex }) => choiceName(sex)),
            text(term('name'), ({ name }) => name ?? '–'),
            text(term('kind'), ({ kind }) => choiceName(kind)),
            figure('lifeExpectancyAt65', years),
          ]}
        />
      </Card>
      {members && (
        <Card title={term('members')}>
          <Table
            rows={members}
            pageSize={20}
            columns={[text(term('id'), ({ id }) => id), figure('ownValue', money), figure('spouseValue', money)]}
          />
        </Card>
      )}
    </>
  );
}

export const presentPensionValue = (result: PensionValueResult): Presentation => ({
  figures: [
    keyFigure('presentValue', money(result.presentValue)),
    keyFigure('yearlyPensions', money(result.yearlyPensions), {
      note: `${count(result.count)} ${t('pensions', 'Renten')}`,
    }),
    keyFigure('duration', years(result.duration)),
    keyFigure('convexity', decimal(result.convexity, 1)),
    keyFigure('equivalentRate', rate(result.equivalentRate)),
  ],
  view: <PensionValue result={result} />,
});

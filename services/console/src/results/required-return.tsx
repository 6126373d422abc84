import type { RequiredReturnResult } from '@ballast/contracts/liabilities';
import { ChartCard } from '../charts/chart-card';
import { INK } from '../charts/palette';
import { seriesChart } from '../charts/series';
import { Card } from '../components/layout';
import { figure, Table, text } from '../components/table';
import { t } from '../language/current';
import { decimal, money, rate, ratio } from '../language/format';
import { term } from '../language/names';
import { keyFigure, type Presentation } from './presentation';

export const firstYear = () => t('First year', 'Erstes Jahr');
export const stabilityNote = () =>
  t(
    'At -0.05, each point of funding ratio that is lost raises the required return by 0.05 points.',
    'Bei -0.05 erhöht jeder verlorene Prozentpunkt Deckungsgrad die Sollrendite um 0.05 Punkte.',
  );

function RequiredReturn({ years }: Pick<RequiredReturnResult, 'years'>) {
  const frame = { steps: years.map(({ year }) => year), stepTitle: term('year') };
  const causes = seriesChart({
    ...frame,
    y: { scale: 'rate' },
    series: [
      { name: term('liabilityGrowth'), as: 'bar', values: years.map((year) => year.liabilityGrowth) },
      { name: term('netCashFlow'), as: 'bar', values: years.map((year) => year.requiredReturn - year.liabilityGrowth) },
      { name: term('requiredReturn'), values: years.map((year) => year.requiredReturn), colour: INK },
    ],
  });
  const stability = seriesChart({
    ...frame,
    y: { scale: 'number' },
    series: [{ name: term('stability'), as: 'bar', values: years.map((year) => year.stability) }],
  });
  return (
    <>
      <ChartCard
        title={t('Required return by cause', 'Sollrendite nach Ursachen')}
        note={t('An inflow lowers it, an outflow raises it.', 'Ein Zufluss senkt sie, ein Abfluss erhöht sie.')}
        drawing={causes}
      />
      <ChartCard title={term('stability')} note={stabilityNote()} drawing={stability} />
      <Card title={t('Year by year', 'Jahr für Jahr')} wide>
        <Table
          rows={years}
          columns={[
            text(term('year'), ({ year }) => year),
            figure('openingAssets', money),
            figure('liabilityGrowth', rate),
            figure('cashFlowRatio', rate),
            figure('requiredReturn', rate),
            figure('stability', decimal),
          ]}
        />
      </Card>
    </>
  );
}

export const presentRequiredReturn = ({
  fundingRatio,
  averageRequiredReturn,
  years,
}: RequiredReturnResult): Presentation => ({
  figures: [
    keyFigure('requiredReturn', rate(years[0].requiredReturn), { note: firstYear() }),
    keyFigure('averageRequiredReturn', rate(averageRequiredReturn)),
    keyFigure('stability', decimal(years[0].stability), { note: firstYear() }),
    keyFigure('currentFundingRatio', ratio(fundingRatio)),
  ],
  view: <RequiredReturn years={years} />,
});

import type { ProjectionResult, ProjectionYear, StochasticProjection } from '@ballast/contracts/liabilities';
import { ChartCard } from '../charts/chart-card';
import { fanChart } from '../charts/fan';
import { INK } from '../charts/palette';
import { seriesChart, type Series } from '../charts/series';
import { Card, Facts } from '../components/layout';
import { figure, numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { count, decimal, money, points, rate, ratio, type Figure } from '../language/format';
import { term } from '../language/names';
import { keyFigure, type Presentation } from './presentation';
import { firstYear } from './required-return';

const NEGLIGIBLE = 1e-9;

/** One series for each part of a yearly breakdown that is not nil throughout. */
function breakdown(parts: (Record<string, number> | null)[], as: Series['as'], without = ''): Series[] {
  return Object.keys(parts.find(Boolean) ?? {})
    .filter((name) => name !== without && parts.some((year) => Math.abs(year?.[name] ?? 0) > NEGLIGIBLE))
    .map((name) => ({ name: term(name), as, values: parts.map((year) => year?.[name]) }));
}

function Spreads({ years, paths }: StochasticProjection) {
  return (['requiredReturn', 'fundingRatio'] as const).map((field) => (
    <ChartCard
      key={field}
      title={`${term(field)} ${t('with random membership', 'bei stochastischem Bestand')}`}
      note={`${count(paths)} ${t('paths', 'Pfade')}`}
      drawing={fanChart({
        steps: years.map(({ year }) => year),
        y: { scale: 'rate', fitted: true },
        levels: [0.05, 0.25, 0.5, 0.75, 0.95],
        quantiles: years.map(({ [field]: spread }) => [spread?.p5, spread?.p25, spread?.p50, spread?.p75, spread?.p95]),
      })}
    />
  ));
}

function Projection({ result: { years, stochastic, recoveryCapacity } }: { result: ProjectionResult }) {
  const each = <Value,>(pick: (year: ProjectionYear) => Value) => years.map(pick);
  const total = (field: string, values: Figure[]): Series => ({ name: term(field), values, colour: INK });
  const chart = (scale: 'rate' | 'money' | 'count', series: Series[]) =>
    seriesChart({ steps: each(({ year }) => year), y: { scale }, series });
  return (
    <>
      <ChartCard
        title={t('Required return by cause', 'Sollrendite nach Ursachen')}
        drawing={chart('rate', [
          ...breakdown(
            each(({ causes }) => causes),
            'bar',
          ),
          total(
            'requiredReturn',
            each((year) => year.requiredReturn),
          ),
        ])}
      />
      <ChartCard
        title={term('cashFlows')}
        drawing={chart('money', [
          ...breakdown(
            each(({ cashFlows }) => cashFlows),
            'bar',
            'net',
          ),
          total(
            'netCashFlow',
            each((year) => year.cashFlows.net),
          ),
        ])}
      />
      <ChartCard
        title={t('Liabilities and assets', 'Verpflichtungen und Vermögen')}
        drawing={chart('money', [
          ...breakdown(
            each(({ liabilities }) => liabilities),
            'area',
            'total',
          ),
          total(
            'assets',
            each((year) => year.assets),
          ),
        ])}
      />
      <ChartCard
        title={term('members')}
        drawing={chart(
          'count',
          breakdown(
            each(({ members }) => members),
            'area',
          ),
        )}
      />
      {stochastic && <Spreads {...stochastic} />}
      <Card title={t('Year by year', 'Jahr für Jahr')} wide>
        <Table
          rows={years}
          columns={[
            text(term('year'), ({ year }) => year),
            numeric(term('actives'), ({ members }) => decimal(members.actives, 0)),
            numeric(term('liabilities'), ({ liabilities }) => money(liabilities.total)),
            figure('assets', money),
            numeric(term('netCashFlow'), ({ cashFlows }) => money(cashFlows.net)),
            figure('fundingRatio', ratio),
            figure('requiredReturn', rate),
            figure('staticRequiredReturn', rate),
            figure('stability', decimal),
          ]}
        />
      </Card>
      {recoveryCapacity && (
        <Card
          title={term('recoveryCapacity')}
          note={t('On the funding ratio, per year', 'Auf den Deckungsgrad, pro Jahr')}
          wide
        >
          <Facts
            facts={Object.entries(recoveryCapacity).map(([measure, effect]) => [term(measure), points(effect, 2)])}
          />
        </Card>
      )}
    </>
  );
}

export const presentProjection = (result: ProjectionResult): Presentation => ({
  figures: [
    keyFigure('requiredReturn', rate(result.requiredReturn), { note: firstYear() }),
    keyFigure('staticRequiredReturn', rate(result.staticRequiredReturn), { note: firstYear() }),
    keyFigure('averageRequiredReturn', rate(result.averageRequiredReturn)),
    keyFigure('stability', decimal(result.stability), { note: firstYear() }),
    keyFigure('currentFundingRatio', ratio(result.opening.fundingRatio)),
  ],
  view: <Projection result={result} />,
});

import type { ReturnStatisticsResult } from '@ballast/contracts/strategy';
import { ChartCard } from '../charts/chart-card';
import { planeChart } from '../charts/plane';
import { CorrelationTable } from '../components/correlation-table';
import { Card, type KeyFigure } from '../components/layout';
import { figure, Table, text } from '../components/table';
import { t } from '../language/current';
import { count, date, decimal, rate, type Format } from '../language/format';
import { choiceName, term } from '../language/names';
import { useAssets } from '../market/assets';
import { keyFigure, type Presentation } from './presentation';

const brief: Format = (value) => decimal(value, 2);

export function sampleFigures({
  window,
  periodsPerYear,
}: Pick<ReturnStatisticsResult, 'window' | 'periodsPerYear'>): KeyFigure[] {
  return [
    keyFigure('from', date(window.from)),
    keyFigure('to', date(window.to)),
    keyFigure('observations', count(window.observations), {
      note: `${term('periodsPerYear')}: ${periodsPerYear} · ${term('gaps')}: ${window.gaps}`,
    }),
  ];
}

function ReturnStatistics({ result }: { result: ReturnStatisticsResult }) {
  const { nameOf } = useAssets();
  const rows = Object.entries(result.statistics).map(([id, statistics]) => ({ name: nameOf(id), ...statistics }));
  const drawing = planeChart(
    { scale: 'rate', title: term('volatility') },
    { scale: 'rate', title: term('arithmeticMean') },
    rows.map(({ name, volatility, arithmeticMean }) => ({ name, as: 'dot', points: [[volatility, arithmeticMean]] })),
  );
  return (
    <>
      <ChartCard title={t('Risk and return', 'Risiko und Rendite')} drawing={drawing} />
      <Card title={term('correlations')}>
        <CorrelationTable {...result.correlations} />
      </Card>
      <Card
        title={term('statistics')}
        note={t('Means and volatility are yearly.', 'Mittelwerte und Volatilität pro Jahr.')}
        wide
      >
        <Table
          rows={rows}
          columns={[
            text('', ({ name }) => name),
            ...(['geometricMean', 'arithmeticMean', 'volatility', 'worstPeriod', 'bestPeriod'] as const).map((field) =>
              figure(field, rate),
            ),
            ...(
              ['autocorrelation', 'skewness', 'excessKurtosis', 'jarqueBeraPValue', 'adf', 'adfCriticalValue'] as const
            ).map((field) => figure(field, brief)),
          ]}
        />
      </Card>
    </>
  );
}

export const presentReturnStatistics = (result: ReturnStatisticsResult): Presentation => ({
  figures: [...sampleFigures(result), keyFigure('basis', choiceName(result.basis))],
  view: <ReturnStatistics result={result} />,
});

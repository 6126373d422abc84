import type { ClaimMeasures, ClaimsResult } from '@ballast/contracts/liabilities';
import { ChartCard } from '../charts/chart-card';
import { seriesChart } from '../charts/series';
import { Card, Facts, type Fact } from '../components/layout';
import { figure, Table, text } from '../components/table';
import { t } from '../language/current';
import { decimal, money, rate, ratioTick } from '../language/format';
import { choiceName, term } from '../language/names';
import { keyFigure, type Presentation } from './presentation';

const Levels = ({ levels }: Pick<ClaimMeasures, 'levels'>) => (
  <Table
    rows={levels}
    columns={[
      text(term('level'), ({ level }) => ratioTick(level)),
      figure('valueAtRisk', money),
      figure('expectedShortfall', money),
      figure('equivalentStdDev', money),
    ]}
  />
);

function Claims({ result }: { result: ClaimsResult }) {
  const { distribution, expectedRecoveries, beforeStopLoss } = result;
  const drawing = seriesChart({
    steps: distribution.map(({ amount }) => amount),
    x: { scale: 'money', title: t("A year's claims", 'Gesamtschaden eines Jahres'), min: 0 },
    y: { scale: 'rate', title: term('probability') },
    series: [{ name: term('probability'), as: 'area', values: distribution.map(({ probability }) => probability) }],
  });
  const recoveries = Object.entries(expectedRecoveries).map(
    ([treaty, amount]): Fact | false => amount > 0 && [`${term('expectedRecoveries')}: ${term(treaty)}`, money(amount)],
  );
  return (
    <>
      <ChartCard
        title={term('distribution')}
        note={t('Net of reinsurance', 'Nach Rückversicherung')}
        drawing={drawing}
      />
      <Card title={t('Risk measures', 'Risikomasse')}>
        <Levels levels={result.levels} />
        {beforeStopLoss && <h3>{term('beforeStopLoss')}</h3>}
        {beforeStopLoss && <Levels levels={beforeStopLoss.levels} />}
        <Facts
          facts={[
            [term('grossMean'), money(result.grossMean)],
            ...recoveries,
            [term('method'), choiceName(result.method)],
            [t('Grid step', 'Schrittweite'), money(result.step)],
          ]}
        />
      </Card>
    </>
  );
}

export const presentClaims = (result: ClaimsResult): Presentation => ({
  figures: [
    keyFigure('mean', money(result.mean)),
    keyFigure('stdDev', money(result.stdDev)),
    ...result.levels.slice(0, 2).map(({ level, expectedShortfall }) => ({
      label: `${term('expectedShortfall')} ${ratioTick(level)}`,
      value: money(expectedShortfall),
    })),
    keyFigure('frequency', decimal(result.frequency, 2)),
    keyFigure('probabilityOfNoLoss', rate(result.probabilityOfNoLoss)),
  ],
  view: <Claims result={result} />,
});

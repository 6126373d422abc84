import type { ReserveResult } from '@ballast/contracts/solvency';
import { Chart } from '../charts/chart';
import { BLUE } from '../charts/palette';
import { heightOfBars, rankedBars } from '../charts/series';
import { Card, Facts } from '../components/layout';
import { Badge } from '../components/notices';
import { t } from '../language/current';
import { decimal, money, rate, ratio, ratioTick, years } from '../language/format';
import { term } from '../language/names';
import { keyFigure, type Presentation } from './presentation';

type Props = { result: ReserveResult };

const withAmount = (share: number, amount?: number) =>
  amount === undefined ? rate(share) : `${money(amount)} (${ratio(share)})`;

export function ReserveStanding({ result }: Props) {
  const { requiredReserve, comparison } = result;
  const held = t('Reserve held', 'Vorhandene Reserve');
  const bars = [
    { name: term('requiredReserve'), value: requiredReserve.exact },
    ...(comparison ? [{ name: held, value: comparison.reserve }] : []),
  ];
  const isShort = (comparison?.deficit ?? 0) > 0;
  const amounts = comparison?.amounts ?? undefined;
  return (
    <Card
      title={term('reserve')}
      note={t('In percent of the liabilities', 'In Prozent der Verpflichtungen')}
      actions={
        comparison && (
          <Badge tone={isShort ? 'caution' : 'good'}>
            {isShort ? term('deficit') : t('Fully funded', 'Voll geäufnet')}
          </Badge>
        )
      }
    >
      <Chart label={term('reserve')} drawing={rankedBars(bars, 'ratio', BLUE)} height={heightOfBars(bars.length)} />
      <Facts
        facts={[
          [term('confidence'), `${ratioTick(result.confidence)}, ${years(result.horizonYears)}`],
          [
            `${term('expectedReturn')} / ${term('requiredReturn')}`,
            `${rate(result.expectedReturn)} / ${rate(result.requiredReturn)}`,
          ],
          comparison && [term('targetFundingRatio'), ratio(comparison.targetFundingRatio)],
          amounts && [term('requiredReserve'), money(amounts.required)],
          amounts && [held, money(amounts.reserve)],
          comparison && isShort && [term('deficit'), withAmount(comparison.deficit, amounts?.deficit), 'total'],
          comparison && !isShort && [term('freeFunds'), withAmount(comparison.freeFunds, amounts?.freeFunds), 'total'],
        ]}
      />
    </Card>
  );
}

function Rules({ result }: Props) {
  const bars = Object.entries(result.requiredReserve).map(([rule, value]) => ({ name: term(rule), value }));
  const band = ({ lower, upper }: ReserveResult['returnBand']) => `${rate(lower)} ${t('to', 'bis')} ${rate(upper)}`;
  return (
    <Card
      title={t('The three rules', 'Die drei Regeln')}
      note={t(
        'Only the exact one meets the confidence level exactly.',
        'Nur die exakte Regel trifft das Sicherheitsniveau genau.',
      )}
    >
      <Chart
        label={term('requiredReserve')}
        drawing={rankedBars(bars, 'rate', BLUE)}
        height={heightOfBars(bars.length)}
      />
      <Facts
        facts={[
          [term('returnBand'), band(result.returnBand)],
          [term('assetBand'), band(result.assetBand)],
          [term('bandCoverage'), ratioTick(result.bandCoverage)],
          [term('normalQuantile'), decimal(result.normalQuantile)],
        ]}
      />
    </Card>
  );
}

export const presentReserve = (result: ReserveResult): Presentation => ({
  figures: [
    keyFigure('requiredReserve', rate(result.requiredReserve.exact)),
    keyFigure('deficit', rate(result.comparison?.deficit), { tone: result.comparison?.deficit ? 'bad' : undefined }),
    keyFigure('expectedReturn', rate(result.expectedReturn)),
    keyFigure('volatility', rate(result.volatility)),
    keyFigure('requiredReturn', rate(result.requiredReturn)),
  ],
  view: (
    <>
      <ReserveStanding result={result} />
      <Rules result={result} />
    </>
  ),
});

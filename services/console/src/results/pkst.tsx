import type { PkstResult } from '@ballast/contracts/solvency';
import { Chart } from '../charts/chart';
import { BLUE } from '../charts/palette';
import { heightOfBars, rankedBars } from '../charts/series';
import { Card, Facts, type Fact, type KeyFigure } from '../components/layout';
import { Meter } from '../components/meter';
import { figure, numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { decimal, funding, money, points, rate, ratio, ratioTick, years, type Figure } from '../language/format';
import { choiceName, stressName, term } from '../language/names';
import { useAssets } from '../market/assets';
import { keyFigure, type Presentation } from './presentation';

type Props = { result: PkstResult };

const RISKS = ['investment', 'interest', 'insurance'] as const;
const toneOf = (fundingRatio: Figure) => ((fundingRatio ?? 1) < 1 ? ('bad' as const) : undefined);
const line = (field: string, amount: number, kind?: 'total'): Fact => [term(field), money(amount), kind];

export function pkstFigures(result: PkstResult): KeyFigure[] {
  const { statutoryFundingRatio: statutory, fundingRatio, riskBearingFundingRatio: riskBearing, gap } = result;
  return [
    keyFigure('statutoryFundingRatio', funding(statutory), { note: 'Art. 44 BVV 2', tone: toneOf(statutory) }),
    keyFigure('pkstFundingRatio', funding(fundingRatio), {
      note: t('At market values', 'Zu Marktwerten'),
      tone: toneOf(fundingRatio),
    }),
    keyFigure('riskBearingFundingRatio', funding(riskBearing), {
      note: t('Borne by the actives', 'Aus Sicht der Aktiven'),
      tone: toneOf(riskBearing),
    }),
    keyFigure('requiredFundingRatio', ratio(result.requiredFundingRatio), {
      note: t('To cover the target capital', 'Zur Deckung des Zielkapitals'),
    }),
    keyFigure('targetCapital', money(result.targetCapital), {
      note: `${term('expectedShortfall')} ${ratioTick(result.confidence)}`,
    }),
    keyFigure('gap', money(gap), {
      note:
        gap > 0
          ? `${ratio(result.gapShare.ofLiabilities)} ${t('of the liabilities', 'der Verpflichtungen')}`
          : t('None: a surplus', 'Keine: ein Überschuss'),
      tone: gap > 0 ? 'bad' : 'good',
    }),
  ];
}

function Sheet({ parts, totals }: { parts: (Fact | false)[]; totals: Fact[] }) {
  return (
    <div className="balance">
      <Facts facts={parts} />
      <Facts facts={totals} />
    </div>
  );
}

export function BalanceSheets({ result }: Props) {
  const { statutory } = result;
  const discounting = [choiceName(result.pensionerRoute), `${term('duration')} ${years(result.pensionerDuration)}`];
  if (result.discountRate !== null) discounting.push(`${term('discountRate')} ${rate(result.discountRate)}`);
  return (
    <>
      <Card
        title={term('statutory')}
        note={t('Pensions at the technical rate, Art. 44 BVV 2', 'Renten zum technischen Zinssatz, Art. 44 BVV 2')}
      >
        {statutory ? (
          <Sheet
            parts={(['activesCapital', 'pensionerCapital', 'technicalProvisions'] as const).map((field) =>
              line(field, statutory[field]),
            )}
            totals={[
              line('liabilities', statutory.liabilities, 'total'),
              line('assets', statutory.assets),
              [t('Surplus or deficit', 'Über- oder Unterdeckung'), money(statutory.assets - statutory.liabilities)],
              [term('statutoryFundingRatio'), funding(result.statutoryFundingRatio), 'total'],
            ]}
          />
        ) : (
          <p className="state">
            {t(
              'This needs the technical rate or the annual accounts.',
              'Dafür braucht es den technischen Zinssatz oder die Jahresrechnung.',
            )}
          </p>
        )}
      </Card>
      <Card title={t('PKST balance sheet', 'PKST-Bilanz')} note={`${term('pensions')}: ${discounting.join(' · ')}`}>
        <Sheet
          parts={[
            ...(['vestedBenefits', 'pensionerCapital', 'marketValueMargin', 'disabilityProvision'] as const).map(
              (field) => line(field, result[field]),
            ),
            result.conversionLoss > 0 && line('conversionLoss', result.conversionLoss),
          ]}
          totals={[
            line('liabilities', result.liabilities, 'total'),
            line('assets', result.assets),
            line('riskBearingCapital', result.riskBearingCapital),
            [term('pkstFundingRatio'), funding(result.fundingRatio), 'total'],
          ]}
        />
      </Card>
    </>
  );
}

export function RiskShares({ result: { riskShares, expectedShortfall, targetCapital } }: Props) {
  const bars = RISKS.map((risk) => ({ name: term(risk), value: riskShares[risk] }));
  return (
    <Card
      title={term('riskShares')}
      note={t(
        'Shares of the target capital. A negative one is a hedge.',
        'Anteile am Zielkapital. Ein negativer Anteil wirkt als Absicherung.',
      )}
    >
      <Chart label={term('riskShares')} drawing={rankedBars(bars, 'ratio', BLUE)} height={heightOfBars(3) - 10} />
      <Facts
        facts={[
          ...RISKS.map((risk): Fact => [`${term(risk)} ${t('on its own', 'allein')}`, money(expectedShortfall[risk])]),
          line('diversification', -Math.abs(expectedShortfall.diversification)),
          line('targetCapital', targetCapital, 'total'),
        ]}
      />
    </Card>
  );
}

export function StressTests({ result: { stress } }: Props) {
  const ratios = [1, ...stress.map(({ fundingRatio }) => fundingRatio)];
  const [low, high] = [Math.min(...ratios) - 0.01, Math.max(...ratios) + 0.01];
  const placeOf = (value: number) => (value - low) / (high - low);
  return (
    <Card
      title={term('stress')}
      note={t(
        'Both sides are valued again after each shock. The mark is at 100%.',
        'Beide Seiten werden nach jedem Schock neu bewertet. Die Marke steht bei 100%.',
      )}
    >
      <Table
        rows={stress}
        empty={t('No scenarios are set.', 'Es sind keine Szenarien festgelegt.')}
        columns={[
          text(t('Scenario', 'Szenario'), ({ name }) => stressName(name)),
          text('', (row) => (
            <Meter from={placeOf(1)} to={placeOf(row.fundingRatio)} mark={placeOf(1)} tone={toneOf(row.fundingRatio)} />
          )),
          numeric(term('pkstFundingRatio'), (row) => (
            <span className={toneOf(row.fundingRatio)}>{funding(row.fundingRatio)}</span>
          )),
          figure('fundingRatioChange', points),
          figure('riskBearingCapital', money),
        ]}
      />
    </Card>
  );
}

export function AssetClasses({ result }: Props) {
  const { nameOf } = useAssets();
  const debtors = result.concentratedDebtors.map(({ name, share }) => `${name} ${ratio(share)}`).join(', ');
  return (
    <Card title={term('assetClasses')}>
      <Table
        rows={result.assetClasses}
        columns={[
          text('', ({ id }) => nameOf(id)),
          figure('weight', ratio),
          figure('value', money),
          figure('volatility', ratio),
          figure('riskShare', ratio),
        ]}
      />
      <Facts
        facts={[
          [term('portfolioVolatility'), rate(result.portfolioVolatility), 'total'],
          result.tacticalFactor !== 1 && [term('tacticalFactor'), decimal(result.tacticalFactor, 2)],
          debtors !== '' && [term('concentratedDebtors'), debtors],
        ]}
      />
    </Card>
  );
}

export const presentPkst = (result: PkstResult): Presentation => ({
  figures: pkstFigures(result),
  view: (
    <>
      <BalanceSheets result={result} />
      <RiskShares result={result} />
      <StressTests result={result} />
      <AssetClasses result={result} />
    </>
  ),
});

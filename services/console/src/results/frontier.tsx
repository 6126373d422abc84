import type { FrontierPortfolio, FrontierResult, PortfolioMeasures } from '@ballast/contracts/strategy';
import { useState } from 'react';
import { ChartCard } from '../charts/chart-card';
import { AMBER, BLUE, variantColour, GREY } from '../charts/palette';
import { planeChart, type Mark, type Point } from '../charts/plane';
import { seriesChart } from '../charts/series';
import { Picker } from '../components/layout';
import { t } from '../language/current';
import { rate } from '../language/format';
import { choiceName, term } from '../language/names';
import { useAssets } from '../market/assets';
import { Decomposition, Placement, Portfolios } from './frontier-tables';
import { keyFigure, type Presentation } from './presentation';
import { weightSeries } from './weights';

const pointOf = ({ risk, expectedReturn }: PortfolioMeasures): Point => [risk, expectedReturn];
const byReturn = (portfolios: FrontierPortfolio[]) =>
  portfolios.toSorted((a, b) => a.expectedReturn - b.expectedReturn);
const withLiabilities = () => t('Against the liabilities', 'Mit Verpflichtungen');

function riskName({ objective, liability }: FrontierResult): string {
  if (objective === 'variance' || objective === 'logFundingRatio')
    return term(liability ? 'surplusVolatility' : 'volatility');
  return objective === 'lpm2'
    ? t('Root of the lower partial moment of order 2', 'Wurzel des unteren partiellen Moments 2. Ordnung')
    : choiceName(objective);
}

function frontierChart(result: FrontierResult) {
  const { portfolios, assetOnly, current, variants = [] } = result;
  const curve = (name: string, list: FrontierPortfolio[], colour: string): Mark => ({
    name,
    colour,
    as: 'curve',
    points: byReturn(list).map(pointOf),
  });
  const marks = [
    curve(assetOnly ? withLiabilities() : term('frontier'), portfolios, BLUE),
    assetOnly && { ...curve(term('assetOnly'), assetOnly, GREY), dashed: true },
    ...variants.map((variant, index) => curve(variant.name, variant.portfolios, variantColour(index))),
    current && { name: term('current'), as: 'diamond' as const, colour: AMBER, points: [pointOf(current)] },
  ];
  return planeChart(
    { scale: 'rate', title: riskName(result), fitted: true },
    { scale: 'rate', title: term('expectedReturn'), fitted: true },
    marks.filter((mark) => !!mark),
  );
}

function Frontier({ result }: { result: FrontierResult }) {
  const { nameOf } = useAssets();
  const [chosen, setChosen] = useState('0');
  const views = [
    { name: withLiabilities(), ...result },
    ...(result.assetOnly ? [{ ...result, name: term('assetOnly'), portfolios: result.assetOnly }] : []),
    ...(result.variants ?? []),
  ];
  if (!result.assetOnly) views[0].name = term('frontier');
  const view = views[Number(chosen)];
  const portfolios = byReturn(view.portfolios);
  const returns = portfolios.map(({ expectedReturn }) => expectedReturn);
  const isCurve = portfolios.length > 3;
  const areas = seriesChart({
    ...(isCurve
      ? {
          steps: returns,
          x: { scale: 'rate', title: term('expectedReturn'), min: returns[0], max: returns.at(-1), rough: true },
        }
      : { steps: returns.map(rate), stepTitle: term('expectedReturn') }),
    y: {
      scale: 'ratio',
      max: portfolios.some(({ weights }) => Object.values(weights).some((weight) => weight < -1e-6)) ? undefined : 1,
    },
    series: weightSeries(
      portfolios.map(({ weights }) => weights),
      isCurve ? 'area' : 'bar',
      nameOf,
    ),
  });
  const picker = views.length > 1 && (
    <Picker
      label={t('Show', 'Anzeigen')}
      options={views.map(({ name }, index) => [String(index), name])}
      value={chosen}
      onChange={setChosen}
    />
  );
  return (
    <>
      <ChartCard title={term('frontier')} drawing={frontierChart(result)} height={350} />
      <ChartCard
        title={t('Allocation along the frontier', 'Allokation entlang der Linie')}
        actions={picker}
        drawing={areas}
        height={320}
      />
      <Placement frontier={view} risk={riskName(result)} />
      <Decomposition decomposition={view.decomposition} />
      <Portfolios portfolios={portfolios} risk={riskName(result)} />
    </>
  );
}

export function presentFrontier(result: FrontierResult): Presentation {
  const { current, minimumRisk, attainable } = result;
  const placement = current && [
    {
      label: t('Expected return today', 'Erwartete Rendite heute'),
      value: rate(current.expectedReturn),
      note: `${term('risk')} ${rate(current.risk)}`,
    },
    keyFigure('forgoneReturn', rate(current.forgoneReturn), { note: t('At the same risk', 'Bei gleichem Risiko') }),
    keyFigure('excessRisk', rate(current.excessRisk), { note: t('At the same return', 'Bei gleicher Rendite') }),
  ];
  return {
    figures: [
      ...(placement ?? []),
      keyFigure('minimumRisk', rate(minimumRisk.risk), {
        note: `${term('expectedReturn')} ${rate(minimumRisk.expectedReturn)}`,
      }),
      keyFigure('highestReturn', rate(attainable.highestReturn), {
        note: t('Within the limits', 'Innerhalb der Begrenzungen'),
      }),
    ],
    view: <Frontier result={result} />,
  };
}

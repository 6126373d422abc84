import type {
  BindingLimit,
  FrontierPortfolio,
  FrontierResult,
  FundFrontier,
  PortfolioMeasures,
} from '@ballast/contracts/strategy';
import { useState } from 'react';
import { ChartCard } from '../charts/chart-card';
import { AMBER, BLUE, variantColour, GREY } from '../charts/palette';
import { planeChart, type Mark, type Point } from '../charts/plane';
import { seriesChart } from '../charts/series';
import { Card, Picker } from '../components/layout';
import { figure, numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { count, decimal, points, rate, ratio, ratioTick } from '../language/format';
import { choiceName, limitName, term } from '../language/names';
import { useAssets } from '../market/assets';
import { keyFigure, type Presentation } from './presentation';
import { PortfolioTable, weightColumns, weightSeries } from './weights';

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

function bindingName(
  { kind, name, side, limit }: Omit<BindingLimit, 'riskCost' | 'returnCost'>,
  nameOf: (id: string) => string,
): string {
  const subject = { bvv2: limitName(name), bound: nameOf(name), group: name, turnover: choiceName(kind) }[kind];
  return `${subject} ${side === 'min' ? '≥' : '≤'} ${ratioTick(limit)}`;
}

function costOf({ returnCost, highestReturnCost }: BindingLimit): string {
  const cost = returnCost ?? highestReturnCost;
  return cost ? ` (${points(cost, 3)})` : '';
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

function Placement({ frontier: { current }, risk }: { frontier: FundFrontier; risk: string }) {
  const { nameOf } = useAssets();
  if (!current) return null;
  const compared = Object.entries({ current, sameReturn: current.sameReturn, sameRisk: current.sameRisk }).flatMap(
    ([field, portfolio]) =>
      portfolio
        ? [
            {
              name: term(field),
              weights: portfolio.weights,
              figures: [rate(portfolio.expectedReturn), rate(portfolio.risk), ratio(portfolio.shortfallProbability)],
            },
          ]
        : [],
  );
  return (
    <Card title={t("Today's strategy against the frontier", 'Die heutige Strategie im Vergleich')}>
      <PortfolioTable portfolios={compared} measures={[term('expectedReturn'), risk, term('shortfallProbability')]} />
      {current.breaches.length > 0 && (
        <p className="bad">
          {term('breaches')}:{' '}
          {current.breaches.map((breach) => `${bindingName(breach, nameOf)} (${ratio(breach.share)})`).join(', ')}
        </p>
      )}
    </Card>
  );
}

function Portfolios({ portfolios, risk }: { portfolios: FrontierPortfolio[]; risk: string }) {
  const { nameOf } = useAssets();
  const [isRounded, setRounded] = useState(false);
  const rows = portfolios.map((portfolio) => ({ ...portfolio, ...(isRounded && portfolio.rounded) }));
  const limits = ({ binding }: FrontierPortfolio) =>
    binding
      .filter(({ kind, side, limit }) => kind !== 'bound' || side !== 'min' || limit !== 0)
      .map((limit) => bindingName(limit, nameOf) + costOf(limit));
  const rounding = (
    <div className="options">
      <label>
        <input type="checkbox" checked={isRounded} onChange={() => setRounded(!isRounded)} />
        {term('roundedWeights')}
      </label>
    </div>
  );
  const note = t(
    'In brackets: the return gained if a limit were one point looser.',
    'In Klammern: die Mehrrendite, wenn eine Begrenzung einen Prozentpunkt weiter wäre.',
  );
  return (
    <Card title={term('portfolios')} note={note} actions={rounding} wide>
      <Table
        rows={rows}
        columns={[
          rows.some((row) => row.logFundingRatio) &&
            numeric(term('riskAversion'), ({ logFundingRatio }) => count(logFundingRatio?.riskAversion)),
          numeric(term('expectedReturn'), ({ expectedReturn, efficient }) => (
            <b>{`${efficient ? '' : `(${t('inefficient', 'ineffizient')}) `}${rate(expectedReturn)}`}</b>
          )),
          numeric(risk, (row) => <b>{rate(row.risk)}</b>),
          figure('shortfallProbability', ratio),
          ...weightColumns(rows, ({ weights }) => weights, nameOf),
          text(term('binding'), (row) => <span className="hint">{limits(row).join(', ')}</span>),
        ]}
      />
    </Card>
  );
}

function Decomposition({ decomposition }: Pick<FundFrontier, 'decomposition'>) {
  const { nameOf } = useAssets();
  if (!decomposition) return null;
  const { minimumVariance, liabilityHedge, speculative } = decomposition;
  return (
    <Card
      title={term('decomposition')}
      note={t(
        'The optimum without any limit, short sales allowed',
        'Das Optimum ohne jede Begrenzung, mit Leerverkäufen',
      )}
    >
      <Table
        rows={Object.keys(minimumVariance)}
        columns={[
          text('', (id) => nameOf(id)),
          numeric(term('minimumVariance'), (id) => ratio(minimumVariance[id])),
          numeric(term('liabilityHedge'), (id) => ratio(liabilityHedge[id])),
          numeric(`${term('speculative')} ${t('per unit of risk tolerance', 'pro Einheit Risikotoleranz')}`, (id) =>
            decimal(speculative[id]),
          ),
        ]}
      />
    </Card>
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

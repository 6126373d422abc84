import type { BindingLimit, FrontierPortfolio, FundFrontier } from '@ballast/contracts/strategy';
import { useState } from 'react';
import { Card } from '../components/layout';
import { figure, numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { count, decimal, points, rate, ratio, ratioTick } from '../language/format';
import { choiceName, limitName, term } from '../language/names';
import { useAssets } from '../market/assets';
import { PortfolioTable, weightColumns } from './weights';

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

export function Placement({ frontier: { current }, risk }: { frontier: FundFrontier; risk: string }) {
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

export function Portfolios({ portfolios, risk }: { portfolios: FrontierPortfolio[]; risk: string }) {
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

export function Decomposition({ decomposition }: Pick<FundFrontier, 'decomposition'>) {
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

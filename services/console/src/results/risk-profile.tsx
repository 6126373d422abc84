import type { Cross, RiskProfileResult } from '@ballast/contracts/simulation';
import { ChartCard } from '../charts/chart-card';
import { fanChart, quantileName } from '../charts/fan';
import { AMBER, BLUE, variantColour, GREY } from '../charts/palette';
import { planeChart, type Mark, type Point } from '../charts/plane';
import { Card } from '../components/layout';
import { numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { decimal, rate, ratioTick } from '../language/format';
import { choiceName, sensitivityName, term } from '../language/names';
import { keyFigure, type Presentation } from './presentation';
import { stabilityNote } from './required-return';

/** The positions of the quantile levels in rising order, and that of the one nearest the median. */
function orderOf(levels: number[]) {
  const rising = [...levels.keys()].sort((a, b) => levels[a] - levels[b]);
  const middle = rising.reduce((best, index) =>
    Math.abs(levels[index] - 0.5) < Math.abs(levels[best] - 0.5) ? index : best,
  );
  return { rising, middle };
}

function crossMarks({ stability, requiredReturn }: Cross, levels: number[], name: string, colour: string): Mark[] {
  const { rising, middle } = orderOf(levels);
  const [x, y] = [stability.quantiles[middle], requiredReturn.quantiles[middle]];
  if (x === null || y === null) return [];
  const known = (quantiles: (number | null)[], indexes: number[]) => indexes.flatMap((index) => quantiles[index] ?? []);
  const arms = (as: Mark['as'], indexes: number[]): Mark[] => [
    { name, colour, as, points: known(stability.quantiles, indexes).map((value): Point => [value, y]) },
    { name, colour, as, points: known(requiredReturn.quantiles, indexes).map((value): Point => [x, value]) },
  ];
  return [
    ...arms('whisker', rising),
    ...arms('bar', rising.slice(1, -1)),
    { name, colour, as: 'dot', points: [[x, y]] },
  ];
}

const yearName = ({ year }: Cross) => `${term('year')} ${year}`;

function RiskProfile({ result }: { result: RiskProfileResult }) {
  const { today, horizon, years, sensitivities, quantileLevels: levels } = result;
  const { middle } = orderOf(levels);
  const marks = [
    ...crossMarks(today, levels, term('today'), BLUE),
    ...crossMarks(horizon, levels, yearName(horizon), AMBER),
    ...sensitivities.flatMap((varied, index) =>
      crossMarks(varied.horizon, levels, `${yearName(horizon)}: ${sensitivityName(varied.name)}`, variantColour(index)),
    ),
  ];
  const across = marks.flatMap(({ points }) => points.map(([x]) => x));
  const expected: Mark = {
    name: term('expectedReturn'),
    as: 'curve',
    dashed: true,
    colour: GREY,
    points: [Math.min(...across), Math.max(...across)].map((x): Point => [x, result.expectedReturn]),
  };
  const crosses = planeChart(
    { scale: 'number', title: term('stability'), fitted: true },
    { scale: 'rate', title: term('requiredReturn'), fitted: true },
    [...marks, expected],
  );
  const path = (field: 'requiredReturn' | 'stability') =>
    fanChart({
      steps: years.map(({ year }) => year),
      stepTitle: term('year'),
      y: { scale: field === 'stability' ? 'number' : 'rate', fitted: true },
      levels,
      quantiles: years.map((year) => year[field].quantiles),
    });
  const rows = [{ ...result, name: t('As given', 'Wie erfasst') }, ...sensitivities];
  const columns = (when: 'today' | 'horizon', title: string) => [
    numeric<(typeof rows)[0]>(`${term('requiredReturn')}, ${title}`, (row) =>
      rate(row[when].requiredReturn.quantiles[middle]),
    ),
    numeric<(typeof rows)[0]>(`${term('stability')}, ${title}`, (row) =>
      decimal(row[when].stability.quantiles[middle]),
    ),
  ];
  return (
    <>
      <ChartCard
        title={t('Required return against stability', 'Sollrendite und Stabilität')}
        note={`${term('quantiles')} ${levels.map(ratioTick).join(', ')} · ${term('requiredReturnAt')}: ${choiceName(result.requiredReturnAt)}`}
        drawing={crosses}
        height={400}
        wide
      />
      <ChartCard
        title={term('requiredReturn')}
        note={t('Year by year', 'Jahr für Jahr')}
        drawing={path('requiredReturn')}
      />
      <ChartCard title={term('stability')} note={stabilityNote()} drawing={path('stability')} />
      <Card title={term('sensitivities')} note={quantileName(levels[middle])} wide>
        <Table
          rows={rows}
          columns={[
            text('', ({ name }) => sensitivityName(name)),
            ...columns('today', t('today', 'heute')),
            ...columns('horizon', yearName(horizon)),
          ]}
        />
      </Card>
    </>
  );
}

export function presentRiskProfile(result: RiskProfileResult): Presentation {
  const { middle } = orderOf(result.quantileLevels);
  const note = quantileName(result.quantileLevels[middle]);
  const figuresOf = ({ requiredReturn, stability }: Cross, when: string) => [
    { label: `${term('requiredReturn')}, ${when}`, value: rate(requiredReturn.quantiles[middle]), note },
    { label: `${term('stability')}, ${when}`, value: decimal(stability.quantiles[middle]), note },
  ];
  return {
    figures: [
      ...figuresOf(result.today, t('today', 'heute')),
      ...figuresOf(result.horizon, yearName(result.horizon)),
      keyFigure('expectedReturn', rate(result.expectedReturn)),
    ],
    view: <RiskProfile result={result} />,
  };
}

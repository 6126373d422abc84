import type { Candidate, StrategySearchResult } from '@ballast/contracts/simulation';
import { ChartCard } from '../charts/chart-card';
import { AMBER, GREEN } from '../charts/palette';
import { planeChart, type Mark, type Point } from '../charts/plane';
import { Card } from '../components/layout';
import { t } from '../language/current';
import { count, money, rate, ratio, ratioTick } from '../language/format';
import { choiceName, term } from '../language/names';
import { FundingFan, OutlookTable, UnderfundingRisk } from './outlook';
import { keyFigure, type Presentation } from './presentation';
import { PortfolioTable } from './weights';

const pointOf = ({ underfundingProbability, objectiveValue }: Candidate): Point => [
  underfundingProbability.value,
  objectiveValue.value,
];

export function presentStrategySearch(result: StrategySearchResult): Presentation {
  const { objective, current, maxUnderfundingProbability: most } = result;
  const isMoney = objective === 'recoveryContributions';
  const format = isMoney ? money : ratio;
  const best = t('Best found', 'Beste gefundene Strategie');
  const goal = `${t('Objective', 'Ziel')}: ${choiceName(objective)}`;
  const marks: Mark[] = [
    { name: term('frontier'), as: 'curve', points: result.frontier.map(pointOf) },
    { name: best, as: 'diamond', colour: GREEN, points: [pointOf(result)] },
    ...(current ? [{ name: term('current'), as: 'diamond' as const, colour: AMBER, points: [pointOf(current)] }] : []),
  ];
  const drawing = planeChart(
    { scale: 'ratio', title: term('underfundingProbability'), fitted: true },
    { scale: isMoney ? 'money' : 'ratio', title: choiceName(objective), fitted: true },
    marks,
  );
  const portfolio = (
    name: string,
    { allocation, expectedReturn, objectiveValue, underfundingProbability }: Candidate,
  ) => ({
    name,
    weights: allocation,
    figures: [rate(expectedReturn), format(objectiveValue.value), ratio(underfundingProbability.value)],
  });
  return {
    figures: [
      { label: goal, value: format(result.objectiveValue.value), note: term('horizon') },
      keyFigure('underfundingProbability', ratio(result.underfundingProbability.value), {
        note:
          most === null
            ? choiceName(result.measure)
            : `${result.meetsRiskLimit ? t('At most', 'Höchstens') : t('Above the limit of', 'Über der Grenze von')} ${ratioTick(most)}`,
        tone: result.meetsRiskLimit ? undefined : 'bad',
      }),
      keyFigure('expectedReturn', rate(result.expectedReturn)),
      keyFigure('candidatesTried', count(result.candidatesTried)),
    ],
    view: (
      <>
        <Card title={term('allocation')}>
          <PortfolioTable
            portfolios={[...(current ? [portfolio(term('current'), current)] : []), portfolio(best, result)]}
            measures={[term('expectedReturn'), goal, term('underfundingProbability')]}
          />
        </Card>
        <ChartCard title={t('The search', 'Die Suche')} drawing={drawing} height={330} />
        <FundingFan
          title={t('Funding ratio with the best allocation', 'Deckungsgrad mit der besten Allokation')}
          outlook={result}
          sampling={result}
        />
        <UnderfundingRisk outlook={result} />
        <OutlookTable outlook={result} sampling={result} />
      </>
    ),
  };
}

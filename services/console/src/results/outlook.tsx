import type { Outlook, Sampling, SimulatedYear } from '@ballast/contracts/simulation';
import type { ReactNode } from 'react';
import { ChartCard } from '../charts/chart-card';
import { fanChart, quantileName } from '../charts/fan';
import { AMBER, BLUE, RED } from '../charts/palette';
import { seriesChart, type Series } from '../charts/series';
import { Card, type KeyFigure } from '../components/layout';
import { figure, numeric, Table, text } from '../components/table';
import { t } from '../language/current';
import { count, money, rate, ratio, ratioTick } from '../language/format';
import { term } from '../language/names';
import { afterYears, keyFigure, standardError } from './presentation';

interface Props {
  outlook: Outlook;
  sampling: Sampling;
}

/** The middle of an outlook from today on: the median where it was computed, or else the mean. */
export function middleOf({ today, years }: Outlook, { quantileLevels }: Sampling) {
  const median = quantileLevels.indexOf(0.5);
  const values = years.map(({ fundingRatio }) => (median < 0 ? fundingRatio.mean : fundingRatio.quantiles[median]));
  return { name: term(median < 0 ? 'mean' : 'median'), values: [today.fundingRatio, ...values] };
}

export function outlookFigures(outlook: Outlook, sampling: Sampling): KeyFigure[] {
  const last = outlook.years.at(-1)!;
  const { name, values } = middleOf(outlook, sampling);
  const when = afterYears(last.year);
  const probability = (field: 'underfundingProbability' | 'everUnderfundedProbability', label: string) => ({
    label,
    value: ratio(last[field]),
    note: standardError(last.standardErrors[field], rate),
  });
  return [
    keyFigure('currentFundingRatio', ratio(outlook.today.fundingRatio)),
    { label: `${term('fundingRatio')} ${when}`, value: ratio(values.at(-1)), note: name },
    {
      label: `${term('expectedShortfall')} ${when}`,
      value: ratio(last.fundingRatio.expectedShortfall),
      note: t(
        `Mean of the worst ${ratioTick(sampling.shortfallLevel)}`,
        `Mittel der schlechtesten ${ratioTick(sampling.shortfallLevel)}`,
      ),
    },
    probability('underfundingProbability', `${t('Underfunded', 'Unterdeckung')} ${when}`),
    probability('everUnderfundedProbability', term('everUnderfundedProbability')),
  ];
}

export function FundingFan({
  outlook: { today, years },
  sampling,
  lines,
  title,
  actions,
}: Props & { lines?: Series[]; title?: string; actions?: ReactNode }) {
  const { quantileLevels: levels, paths, seed } = sampling;
  const drawing = fanChart({
    steps: [0, ...years.map(({ year }) => year)],
    stepTitle: term('year'),
    y: { scale: 'ratio', fitted: true },
    level: 1,
    levels,
    quantiles: [levels.map(() => today.fundingRatio), ...years.map(({ fundingRatio }) => fundingRatio.quantiles)],
    lines,
  });
  return (
    <ChartCard
      title={title ?? term('fundingRatio')}
      note={`${count(paths)} ${t('paths', 'Pfade')} · ${term('seed')} ${seed}`}
      actions={actions}
      drawing={drawing}
      height={330}
    />
  );
}

export function UnderfundingRisk({ outlook: { years }, lines = [] }: Pick<Props, 'outlook'> & { lines?: Series[] }) {
  const series: Series[] = [
    {
      name: t('At the end of the year', 'Am Jahresende'),
      values: years.map((year) => year.underfundingProbability),
      colour: BLUE,
    },
    {
      name: term('everUnderfundedProbability'),
      values: years.map((year) => year.everUnderfundedProbability),
      colour: AMBER,
    },
  ];
  if (years.at(-1)!.ruinProbability > 0)
    series.push({
      name: t('Assets used up', 'Vermögen aufgebraucht'),
      values: years.map((year) => year.ruinProbability),
      colour: RED,
    });
  const drawing = seriesChart({
    steps: years.map(({ year }) => year),
    stepTitle: term('year'),
    y: { scale: 'ratio' },
    series: [...series, ...lines],
  });
  return (
    <ChartCard
      title={term('underfundingProbability')}
      note={t('A funding ratio below 100%', 'Deckungsgrad unter 100%')}
      drawing={drawing}
      height={330}
    />
  );
}

export function OutlookTable({
  outlook: { years },
  sampling: { quantileLevels },
  actions,
}: Props & { actions?: ReactNode }) {
  return (
    <Card title={t('Year by year', 'Jahr für Jahr')} actions={actions} wide>
      <Table
        rows={years}
        columns={[
          text(term('year'), ({ year }) => year),
          ...quantileLevels.map((level, index) =>
            numeric<SimulatedYear>(quantileName(level), ({ fundingRatio }) => ratio(fundingRatio.quantiles[index])),
          ),
          numeric(term('mean'), ({ fundingRatio }) => ratio(fundingRatio.mean)),
          numeric(term('expectedShortfall'), ({ fundingRatio }) => ratio(fundingRatio.expectedShortfall)),
          figure('underfundingProbability', ratio),
          numeric(term('standardError'), ({ standardErrors }) => rate(standardErrors.underfundingProbability)),
          figure('everUnderfundedProbability', ratio),
          years.at(-1)!.cumulativeRecoveryContributions > 0 && figure('cumulativeRecoveryContributions', money),
        ]}
      />
    </Card>
  );
}

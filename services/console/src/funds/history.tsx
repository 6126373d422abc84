import type { Assessment } from '@ballast/contracts/funds';
import type { PkstResult } from '@ballast/contracts/solvency';
import { keepPreviousData } from '@tanstack/react-query';
import { useState } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api/queries';
import { ChartCard } from '../charts/chart-card';
import { AMBER, BLUE, GREY } from '../charts/palette';
import { timeChart } from '../charts/series';
import { Card } from '../components/layout';
import { Badge, Loaded } from '../components/notices';
import { numeric, Table, text } from '../components/table';
import { TraceId } from '../components/trace-id';
import { t } from '../language/current';
import { date, dateTime, funding, money, ratio, type Format } from '../language/format';
import { choiceName, term } from '../language/names';
import { AlertTable } from './alerts';

const [FIRST_DATES, MOST_DATES] = [120, 2000];

export function HistoryChart({ history }: { history: Assessment[] }) {
  const oldestFirst = history.toReversed();
  const values = (key: 'fundingRatio' | 'statutoryFundingRatio' | 'requiredFundingRatio') =>
    oldestFirst.map(({ result }) => result?.[key]);
  const series = [
    { name: term('pkstFundingRatio'), values: values('fundingRatio'), colour: BLUE },
    { name: term('statutoryFundingRatio'), values: values('statutoryFundingRatio'), colour: GREY },
    { name: term('requiredFundingRatio'), values: values('requiredFundingRatio'), colour: AMBER, dashed: true },
  ];
  const drawing = timeChart({
    dates: oldestFirst.map(({ marketDate }) => marketDate),
    y: { scale: 'ratio', fitted: true },
    series: series.filter((entry) => entry.values.some((value) => value != null)),
    level: 1,
  });
  return <ChartCard title={t('Funding ratios over time', 'Verlauf der Deckungsgrade')} drawing={drawing} />;
}

function Assessments({ history }: { history: Assessment[] }) {
  const column = (key: keyof PkstResult, format: Format, title = term(key)) =>
    numeric<Assessment>(title, ({ result }) => format(result?.[key] as number));
  return (
    <Table
      rows={history}
      pageSize={24}
      empty={t('No assessments yet.', 'Noch keine Beurteilungen.')}
      columns={[
        text(term('marketDate'), ({ fundId, marketDate, error }) => (
          <span className="unbroken">
            <Link to={`/funds/${fundId}?date=${marketDate}`}>{date(marketDate)}</Link>{' '}
            {error && <Badge tone="bad">{choiceName('failed')}</Badge>}
          </span>
        )),
        column('statutoryFundingRatio', funding),
        column('fundingRatio', funding, term('pkstFundingRatio')),
        column('requiredFundingRatio', ratio),
        column('assets', money),
        column('liabilities', money),
        column('targetCapital', money),
        column('gap', money),
        numeric(t('Trace id', 'Trace-ID'), ({ traceId }) => <TraceId id={traceId} />),
      ]}
    />
  );
}

function Revisions({ id }: { id: string }) {
  return (
    <Loaded query={useApi('listFundRevisions', { params: { id } })}>
      {({ items }) => (
        <Table
          rows={items.toSorted((a, b) => b.revision - a.revision)}
          columns={[
            text('Revision', ({ revision }) => revision),
            text(term('asOf'), ({ asOf }) => date(asOf)),
            text(t('Saved', 'Gespeichert'), ({ savedAt }) => dateTime(savedAt)),
            text(t('By', 'Von'), ({ savedBy }) => savedBy.name),
          ]}
        />
      )}
    </Loaded>
  );
}

export function History({ id }: { id: string }) {
  const [limit, setLimit] = useState(FIRST_DATES);
  const history = useApi(
    'listAssessments',
    { params: { id }, query: { limit } },
    { placeholderData: keepPreviousData },
  );
  const older = history.data?.next && limit < MOST_DATES && (
    <button onClick={() => setLimit(MOST_DATES)}>{t('Load older ones', 'Ältere laden')}</button>
  );
  return (
    <>
      <Loaded query={history}>
        {({ items }) => (
          <>
            {items.length > 0 && <HistoryChart history={items} />}
            <Card title={t('Assessments', 'Beurteilungen')} actions={older}>
              <Assessments history={items} />
            </Card>
          </>
        )}
      </Loaded>
      <Card title={t('Alerts', 'Alarme')}>
        <AlertTable fund={id} />
      </Card>
      <Card title={t('Revisions of the fund data', 'Revisionen der Kassendaten')}>
        <Revisions id={id} />
      </Card>
    </>
  );
}

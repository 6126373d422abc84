import type { DeadLetter } from '@ballast/contracts/administration';
import { api, type Reply } from '../api/client';
import { useAction, useApi } from '../api/queries';
import { useUser } from '../api/session';
import { ConfirmedButton } from '../components/dialog';
import { Card, Cards, KeyFigures } from '../components/layout';
import { Badge, Loaded, ProblemNotice } from '../components/notices';
import { numeric, Table, text } from '../components/table';
import { TraceId } from '../components/trace-id';
import { t } from '../language/current';
import { count, dateTime, duration } from '../language/format';
import { problemName, term } from '../language/names';
import { feedState, marketAge } from '../market/market-overview';

const POLLED = { refetchInterval: 3000 };
const deadLetters = () => t('Dead letters', 'Unzustellbare Nachrichten');

function DeadLetters() {
  const changes = ['listDeadLetters', 'getOperations'] as const;
  const retry = useAction((id: string) => api('retryDeadLetter', { params: { id } }), [...changes]);
  const actions = ({ id }: DeadLetter) => (
    <div className="actions">
      <button className="small" disabled={retry.isPending} onClick={() => retry.mutate(id)}>
        {t('Retry', 'Wiederholen')}
      </button>
      <ConfirmedButton
        className="small"
        label={t('Discard', 'Verwerfen')}
        question={t('Discard this message for good?', 'Diese Nachricht endgültig verwerfen?')}
        act={() => api('discardDeadLetter', { params: { id } })}
        changes={[...changes]}
      />
    </div>
  );
  return (
    <Card
      title={deadLetters()}
      note={t('Messages that no service could handle', 'Nachrichten, die kein Dienst verarbeiten konnte')}
      wide
    >
      <ProblemNotice error={retry.error} />
      <Loaded query={useApi('listDeadLetters', {}, POLLED)}>
        {({ items }) => (
          <Table
            rows={items}
            keyOf={({ id }) => id}
            empty={t('There are none.', 'Es gibt keine.')}
            columns={[
              text(t('Time', 'Zeit'), ({ failedAt }) => <span className="unbroken">{dateTime(failedAt)}</span>),
              text(t('Queue', 'Warteschlange'), ({ queue }) => queue),
              text(t('Cause', 'Ursache'), ({ error }) => `${problemName(error.code)}: ${error.detail}`),
              numeric(t('Attempts', 'Versuche'), ({ deliveries }) => deliveries),
              text(t('Trace id', 'Trace-ID'), ({ traceId }) => <TraceId id={traceId} />),
              text('', actions),
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

function Platform({ state: { services, queues, deadLetters: dead } }: { state: Reply<'getOperations'> }) {
  const market = useApi('getMarket', {}, POLLED).data;
  const ready = services.filter((service) => service.ready).length;
  return (
    <>
      <KeyFigures
        figures={[
          {
            label: t('Services ready', 'Dienste bereit'),
            value: `${ready} / ${services.length}`,
            tone: ready < services.length ? 'bad' : undefined,
          },
          {
            label: t('Messages waiting', 'Wartende Nachrichten'),
            value: count(queues.reduce((sum, { waiting }) => sum + waiting, 0)),
          },
          { label: deadLetters(), value: count(dead), tone: dead > 0 ? 'bad' : undefined },
          ...(market ? [marketAge(market), feedState(market)] : []),
        ]}
      />
      <Cards>
        <Card title={t('Services', 'Dienste')}>
          <Table
            rows={services}
            columns={[
              text(term('name'), ({ name }) => name),
              text(term('status'), (service) => (
                <Badge tone={service.ready ? 'good' : 'bad'}>
                  {service.ready ? t('Ready', 'Bereit') : t('No answer', 'Keine Antwort')}
                </Badge>
              )),
              numeric(t('Process', 'Prozess'), ({ pid }) => pid ?? '–'),
              numeric(t('Up for', 'Läuft seit'), ({ uptimeSeconds }) => duration(uptimeSeconds)),
            ]}
          />
        </Card>
        <Card title={t('Queues', 'Warteschlangen')}>
          <Table
            rows={queues}
            columns={[
              text(term('name'), ({ name }) => name),
              numeric(t('Waiting', 'Wartend'), ({ waiting }) => count(waiting)),
              numeric(t('In progress', 'In Arbeit'), ({ inProgress }) => count(inProgress)),
            ]}
          />
        </Card>
        {useUser().isAdministrator && <DeadLetters />}
      </Cards>
    </>
  );
}

export function Status() {
  return <Loaded query={useApi('getOperations', {}, POLLED)}>{(state) => <Platform state={state} />}</Loaded>;
}

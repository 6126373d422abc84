import { ALERT_KINDS, type Alert, type AlertKind } from '@ballast/contracts/funds';
import { useState } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api/queries';
import { Card, Page, Picker } from '../components/layout';
import { Loaded } from '../components/notices';
import { Table, text } from '../components/table';
import { TraceId } from '../components/trace-id';
import { t } from '../language/current';
import { count, date } from '../language/format';
import { alertKindName, alertText, term } from '../language/names';
import { AlertBadge } from './fund-columns';
import { FundPicker } from './fund-names';

const MOST_ALERTS = 1000;

export function AlertTable({ fund, kind }: { fund?: string; kind?: AlertKind }) {
  const alerts = useApi('listAlerts', { query: { fund, kind, limit: MOST_ALERTS } });
  const columns = [
    text<Alert>(term('marketDate'), ({ marketDate }) => <span className="unbroken">{date(marketDate)}</span>),
    !fund && text<Alert>(t('Fund', 'Kasse'), ({ fundId, fundName }) => <Link to={`/funds/${fundId}`}>{fundName}</Link>),
    text<Alert>(t('Alert', 'Alarm'), (alert) => <AlertBadge kind={alert.kind} />),
    text<Alert>(t('Finding', 'Befund'), (alert) => alertText(alert)),
    text<Alert>(t('Trace id', 'Trace-ID'), ({ traceId }) => <TraceId id={traceId} />),
  ];
  return (
    <Loaded query={alerts}>
      {({ items }) => (
        <>
          <Table rows={items} columns={columns} empty={t('No alerts.', 'Keine Alarme.')} />
          {items.length === MOST_ALERTS && (
            <p className="hint">
              {t(`These are the latest ${count(MOST_ALERTS)}.`, `Das sind die neusten ${count(MOST_ALERTS)}.`)}
            </p>
          )}
        </>
      )}
    </Loaded>
  );
}

export function AlertsPage() {
  const [fund, setFund] = useState('');
  const [kind, setKind] = useState('');
  const all = t('All', 'Alle');
  const kinds = ALERT_KINDS.map((known): [string, string] => [known, alertKindName(known)]);
  return (
    <Page
      title={t('Alerts', 'Alarme')}
      subtitle={t(
        'Raised when a fund crosses a threshold, newest first.',
        'Ausgelöst, wenn eine Kasse eine Schwelle überschreitet; die neusten zuerst.',
      )}
      actions={
        <>
          <FundPicker none={all} value={fund} onChange={setFund} />
          <Picker label={term('kind')} options={[['', all], ...kinds]} value={kind} onChange={setKind} />
        </>
      }
    >
      <Card>
        <AlertTable fund={fund || undefined} kind={(kind as AlertKind) || undefined} />
      </Card>
    </Page>
  );
}

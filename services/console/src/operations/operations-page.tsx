import { Route, Routes } from 'react-router';
import { useApi } from '../api/queries';
import { useUser } from '../api/session';
import { Card, Page, Tabs } from '../components/layout';
import { Loaded } from '../components/notices';
import { Table, text } from '../components/table';
import { TraceId } from '../components/trace-id';
import { t } from '../language/current';
import { dateTime } from '../language/format';
import { Settings } from './settings';
import { Status } from './status';
import { Tokens } from './tokens';

function AuditLog() {
  return (
    <Card
      title={t('Who changed what', 'Wer hat was geändert')}
      note={t("The latest 1'000 entries at most", "Höchstens die neusten 1'000 Einträge")}
    >
      <Loaded query={useApi('listAudit', { query: { limit: 1000 } })}>
        {({ items }) => (
          <Table
            rows={items}
            empty={t('No entries.', 'Keine Einträge.')}
            columns={[
              text(t('Time', 'Zeit'), ({ at }) => dateTime(at)),
              text(t('By', 'Von'), ({ author }) => author.name),
              text(t('Action', 'Aktion'), ({ action }) => <code>{action}</code>),
              text(t('Target', 'Objekt'), ({ target }) => <code>{target}</code>),
              text('Revision', ({ revision }) => revision ?? '–'),
              text(t('Trace id', 'Trace-ID'), ({ traceId }) => <TraceId id={traceId} />),
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function OperationsPage() {
  const { isAdministrator, version } = useUser();
  const title = t('Operations', 'Betrieb');
  return (
    <Page
      title={title}
      subtitle={`Ballast ${version}`}
      actions={<a href="/docs">{t('API reference', 'API-Referenz')}</a>}
    >
      {isAdministrator && (
        <Tabs
          label={title}
          tabs={[
            ['/operations', 'Status'],
            ['/operations/tokens', 'Tokens'],
            ['/operations/settings', t('Feed and webhook', 'Datenbezug und Webhook')],
            ['/operations/audit', t('Audit log', 'Protokoll')],
          ]}
        />
      )}
      <Routes>
        {isAdministrator && (
          <>
            <Route path="tokens" element={<Tokens />} />
            <Route path="settings" element={<Settings />} />
            <Route path="audit" element={<AuditLog />} />
          </>
        )}
        <Route path="*" element={<Status />} />
      </Routes>
    </Page>
  );
}

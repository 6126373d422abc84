import { marketImportOptionsSchema, type MarketRevision } from '@ballast/contracts/market-data';
import { Link, Route, Routes } from 'react-router';
import { api } from '../api/client';
import { useApi } from '../api/queries';
import { Card, Page, Tabs } from '../components/layout';
import { Loaded } from '../components/notices';
import { Table, text } from '../components/table';
import { storedName } from '../forms/stored-data';
import { t } from '../language/current';
import { dateTime } from '../language/format';
import { term } from '../language/names';
import { Upload } from '../uploads/upload';
import { StoredAssets } from './assets';
import { AssumptionsEditor } from './assumptions';
import { ImportPreview } from './import-preview';
import { MarketOverviewPage } from './market-overview';

const OPTIONS = [
  'name',
  ...Object.keys(marketImportOptionsSchema.shape).filter((name) => !['name', 'preview'].includes(name)),
];
const MOST_NAMED = 4;

function MarketUpload() {
  return (
    <Upload
      title={t('Upload market data or a table', 'Marktdaten oder eine Tafel hochladen')}
      hint={t(
        "Yield curves, index series, life tables, correlations or scenarios. CSV, Excel, JSON and the SNB's downloads are read as they are.",
        'Zinskurven, Indexreihen, Sterbetafeln, Korrelationen oder Szenarien. CSV, Excel, JSON und Downloads der SNB werden unverändert gelesen.',
      )}
      optionsSchema={marketImportOptionsSchema}
      optionNames={OPTIONS}
      send={(body, query) => api('importMarketFile', { body, query })}
      preview={(receipt) => <ImportPreview receipt={receipt} />}
      outcome={({ revision, marketDates }) => (
        <>
          {t(
            `The market data is now at revision ${revision}.`,
            `Die Marktdaten stehen jetzt auf Revision ${revision}.`,
          )}{' '}
          {marketDates.length > 0 && (
            <Link to="/">{t('All funds are assessed again.', 'Alle Kassen werden neu beurteilt.')}</Link>
          )}
        </>
      )}
    />
  );
}

function Revisions() {
  const changesOf = ({ changed }: MarketRevision) =>
    changed.slice(0, MOST_NAMED).map(storedName).join(', ') +
    (changed.length > MOST_NAMED ? ` (+${changed.length - MOST_NAMED})` : '');
  return (
    <Card>
      <Loaded query={useApi('listMarketRevisions')}>
        {({ items }) => (
          <Table
            rows={items.toSorted((a, b) => b.revision - a.revision)}
            empty={t('Nothing is stored yet.', 'Es ist noch nichts gespeichert.')}
            columns={[
              text('Revision', ({ revision }) => revision),
              text(t('Saved', 'Gespeichert'), ({ savedAt }) => dateTime(savedAt)),
              text(t('By', 'Von'), ({ savedBy }) => savedBy.name),
              text(term('source'), ({ source }) => source ?? '–'),
              text(t('Changed', 'Geändert'), changesOf),
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function MarketPage() {
  const title = t('Market data', 'Marktdaten');
  return (
    <Page title={title}>
      <Tabs
        label={title}
        tabs={[
          ['/market', t('Overview', 'Übersicht')],
          ['/market/upload', t('Upload', 'Hochladen')],
          ['/market/assumptions', term('assumptions')],
          ['/market/revisions', t('Revisions', 'Revisionen')],
        ]}
      />
      <StoredAssets>
        <Routes>
          <Route path="upload" element={<MarketUpload />} />
          <Route path="assumptions" element={<AssumptionsEditor />} />
          <Route path="revisions" element={<Revisions />} />
          <Route path="*" element={<MarketOverviewPage />} />
        </Routes>
      </StoredAssets>
    </Page>
  );
}

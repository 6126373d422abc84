import type { FundSummary } from '@ballast/contracts/funds';
import { Link, Route, Routes, useParams } from 'react-router';
import { send } from '../api/client';
import { saveResponse } from '../api/download';
import { useAction, useApi } from '../api/queries';
import { useUser } from '../api/session';
import { Page, Tabs } from '../components/layout';
import { Badge, Loaded, ProblemNotice } from '../components/notices';
import { language, t } from '../language/current';
import { date } from '../language/format';
import { choiceName, term } from '../language/names';
import { StoredAssets } from '../market/assets';
import { RunList } from '../runs/run-list';
import { StudyLinks } from '../studies/studies-page';
import { AlertBadge, gravestFirst } from './fund-columns';
import { History } from './history';
import { Members } from './members';
import { Overview } from './overview';
import { WhatIf } from './what-if';

function Standing({ fund }: { fund: FundSummary }) {
  return (
    <>
      <span>
        {term('asOf')} {date(fund.asOf)} · Revision {fund.revision}
      </span>
      <span className="badges">
        {fund.illustrative && <Badge>{t('Invented data', 'Fiktive Daten')}</Badge>}
        {fund.status === 'pending' && <Badge>{choiceName(fund.status)}</Badge>}
        {gravestFirst(fund.openAlerts).map((kind) => (
          <AlertBadge key={kind} kind={kind} />
        ))}
      </span>
    </>
  );
}

function Sections({ fund }: { fund: FundSummary }) {
  const { isAnalyst } = useUser();
  const home = `/funds/${fund.id}`;
  const forAnalysts = (tab: [string, string]) => (isAnalyst ? [tab] : []);
  const studies = (
    <>
      {isAnalyst && <StudyLinks fund={fund.id} />}
      <RunList fund={fund.id} />
    </>
  );
  return (
    <StoredAssets fundId={fund.id}>
      <Tabs
        label={t('Fund', 'Kasse')}
        tabs={[
          [home, t('Overview', 'Übersicht')],
          ...forAnalysts([`${home}/what-if`, t('What if', 'Was wäre, wenn')]),
          [`${home}/history`, t('History', 'Verlauf')],
          [`${home}/studies`, t('Studies', 'Studien')],
          ...forAnalysts([`${home}/members`, t('Members', 'Versicherte')]),
        ]}
      />
      <Routes>
        {isAnalyst && <Route path="what-if" element={<WhatIf fund={fund} />} />}
        {isAnalyst && <Route path="members" element={<Members id={fund.id} />} />}
        <Route path="history" element={<History id={fund.id} />} />
        <Route path="studies" element={studies} />
        <Route path="*" element={<Overview fund={fund} />} />
      </Routes>
    </StoredAssets>
  );
}

function Fund({ fund }: { fund: FundSummary }) {
  const { isAnalyst } = useUser();
  const report = useAction(async (format: 'pdf' | 'xlsx') =>
    saveResponse(await send('getReport', { params: { id: fund.id }, query: { format, lang: language.get() } })),
  );
  const download = (format: 'pdf' | 'xlsx', label: string) => (
    <button
      className={format === 'pdf' ? 'primary' : undefined}
      aria-busy={report.isPending && report.variables === format}
      onClick={() => report.isPending || report.mutate(format)}
    >
      {label}
    </button>
  );
  const actions = (
    <>
      {isAnalyst && (
        <Link className="button" to={`/funds/${fund.id}/edit`}>
          {t('Edit', 'Bearbeiten')}
        </Link>
      )}
      {download('xlsx', t('Excel workbook', 'Excel-Mappe'))}
      {download('pdf', t('PDF report', 'PDF-Bericht'))}
    </>
  );
  return (
    <Page
      title={fund.name}
      subtitle={<Standing fund={fund} />}
      back={{ to: '/', label: t('Funds', 'Kassen') }}
      actions={actions}
    >
      <ProblemNotice error={report.error} />
      <Sections fund={fund} />
    </Page>
  );
}

export function FundPage() {
  const { id = '' } = useParams();
  return (
    <Loaded query={useApi('getFundSummary', { params: { id } })}>{(fund) => <Fund key={id} fund={fund} />}</Loaded>
  );
}

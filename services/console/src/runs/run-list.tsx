import { STUDIES } from '@ballast/contracts/catalogue';
import type { RunSummary } from '@ballast/contracts/runs';
import { useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { useApi } from '../api/queries';
import { Card, Picker } from '../components/layout';
import { Loaded } from '../components/notices';
import { Table, text } from '../components/table';
import { useFundName } from '../funds/fund-names';
import { t } from '../language/current';
import { dateTime } from '../language/format';
import { studyName, term } from '../language/names';
import { RunStatus } from './run-status';

const MOST_COMPARED = 4;
const MOST_LISTED = 1000;

const FundLink = ({ id, name }: { id?: string; name: (id: string) => string }) =>
  id ? <Link to={`/funds/${id}`}>{name(id)}</Link> : '–';

export function RunList({ fund }: { fund?: string }) {
  const navigate = useNavigate();
  const fundName = useFundName();
  const [study, setStudy] = useState('');
  const [chosen, setChosen] = useState<RunSummary[]>([]);
  const runs = useApi('listRuns', { query: { fund, study: study || undefined, limit: MOST_LISTED } });
  const choice = (run: RunSummary) => {
    const isChosen = chosen.some(({ id }) => id === run.id);
    const fits =
      run.status === 'succeeded' && chosen.length < MOST_COMPARED && chosen.every((other) => other.study === run.study);
    return (
      <input
        type="checkbox"
        aria-label={`${t('Compare', 'Vergleichen')}: ${run.label ?? studyName(run.study)}`}
        checked={isChosen}
        disabled={!isChosen && !fits}
        onChange={() => setChosen(isChosen ? chosen.filter(({ id }) => id !== run.id) : [...chosen, run])}
      />
    );
  };
  const actions = (
    <>
      <Picker
        label={t('Study', 'Studie')}
        options={[['', t('All', 'Alle')], ...STUDIES.map(({ name }): [string, string] => [name, studyName(name)])]}
        value={study}
        onChange={(next) => {
          setStudy(next);
          setChosen([]);
        }}
      />
      <button
        disabled={chosen.length < 2}
        onClick={() => void navigate(`/compare?${chosen.map(({ id }) => `run=${id}`).join('&')}`)}
      >
        {t('Compare', 'Vergleichen')}
      </button>
    </>
  );
  return (
    <Card
      title={t('Stored runs', 'Gespeicherte Berechnungen')}
      note={t(
        'Tick two to four runs of one study to compare them.',
        'Wählen Sie zwei bis vier Berechnungen derselben Studie, um sie zu vergleichen.',
      )}
      actions={actions}
    >
      <Loaded query={runs}>
        {({ items }) => (
          <Table
            rows={items}
            keyOf={({ id }) => id}
            pageSize={40}
            empty={t('No runs yet.', 'Noch keine Berechnungen.')}
            columns={[
              text('', choice),
              text(t('Study', 'Studie'), (run) => <Link to={`/runs/${run.id}`}>{studyName(run.study)}</Link>),
              !fund && text(t('Fund', 'Kasse'), ({ fundId }) => <FundLink id={fundId} name={fundName} />),
              text(t('Name', 'Bezeichnung'), ({ label }) => label ?? '–'),
              text(t('Started', 'Gestartet'), ({ createdAt }) => dateTime(createdAt)),
              text(t('By', 'Von'), ({ createdBy }) => createdBy ?? '–'),
              text(term('status'), (run) => <RunStatus run={run} />),
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}

import { isFinished, type RunSummary } from '@ballast/contracts/runs';
import { api } from '../api/client';
import { useAction } from '../api/queries';
import { useUser } from '../api/session';
import { Badge, ProblemNotice, type Tone } from '../components/notices';
import { t } from '../language/current';
import { ratio } from '../language/format';
import { choiceName } from '../language/names';

const TONES: Partial<Record<RunSummary['status'], Tone>> = { succeeded: 'good', failed: 'bad' };

/** How a run ended, or how far it is, with a button to cancel it. */
export function RunStatus({ run }: { run: RunSummary }) {
  const { isAnalyst } = useUser();
  const cancel = useAction(() => api('cancelRun', { params: { id: run.id } }), ['getRun', 'listRuns']);
  if (isFinished(run)) return <Badge tone={TONES[run.status]}>{choiceName(run.status)}</Badge>;
  return (
    <>
      <div className="progress">
        <progress aria-label={t('Progress', 'Fortschritt')} value={run.progress} />
        {run.status === 'queued' ? choiceName(run.status) : ratio(run.progress, 0)}
        {isAnalyst && (
          <button className="small" disabled={cancel.isPending} onClick={() => cancel.mutate()}>
            {t('Cancel', 'Abbrechen')}
          </button>
        )}
      </div>
      <ProblemNotice error={cancel.error} />
    </>
  );
}

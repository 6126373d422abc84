import type { Verification as Outcome } from '@ballast/contracts/runs';
import { useAction } from '../api/queries';
import { useUser } from '../api/session';
import { Notice, ProblemNotice } from '../components/notices';
import { t } from '../language/current';
import { count } from '../language/format';

/** Computes a stored result again from the revisions that it names. */
export function Verification({ verify }: { verify: () => Promise<Outcome> }) {
  const { data, error, isPending, mutate } = useAction(verify);
  if (!useUser().isAnalyst) return null;
  if (data?.identical) {
    const values = count(data.comparedValues);
    return (
      <Notice tone="good">
        {t(
          `Computed again: all ${values} values are identical.`,
          `Nachgerechnet: Alle ${values} Werte sind identisch.`,
        )}
      </Notice>
    );
  }
  return (
    <>
      <ProblemNotice error={error} />
      {data && (
        <Notice tone="bad" title={t('The recomputed result differs', 'Das nachgerechnete Ergebnis weicht ab')}>
          <ul>
            {data.differences.slice(0, 10).map(({ pointer, stored, recomputed }) => (
              <li key={pointer}>
                <code>{`${pointer}: ${JSON.stringify(stored)} → ${JSON.stringify(recomputed)}`}</code>
              </li>
            ))}
          </ul>
        </Notice>
      )}
      <div className="actions">
        <button className="small" aria-busy={isPending} onClick={() => isPending || mutate()}>
          {t('Compute again and compare', 'Nachrechnen und vergleichen')}
        </button>
      </div>
    </>
  );
}

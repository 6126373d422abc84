import type { Warning } from '@ballast/contracts/fields';
import type { Problem } from '@ballast/contracts/problems';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { problemIn } from '../api/client';
import { t } from '../language/current';
import { problemName, warningText } from '../language/names';
import { TraceId } from './trace-id';

export type Tone = 'good' | 'caution' | 'bad' | 'neutral';

export function Notice({ tone, title, children }: { tone: Tone; title?: string; children?: ReactNode }) {
  return (
    <div className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {title && <strong>{title}</strong>}
      {children}
    </div>
  );
}

export const Badge = ({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }) => (
  <span className={`badge ${tone}`}>{children}</span>
);

function explanationOf({ code, detail }: Problem): string {
  if (code === 'forbidden') return t('Your access does not cover this.', 'Ihr Zugang umfasst diesen Bereich nicht.');
  if (code === 'revision-mismatch') {
    return t(
      'Nothing was saved. Your input is still here; open the fund in its new state to apply it there.',
      'Es wurde nichts gespeichert. Ihre Eingaben stehen noch hier; öffnen Sie den neuen Stand der Kasse, um sie dort nachzutragen.',
    );
  }
  return (
    detail || t('Ballast does not answer. Check the connection.', 'Ballast antwortet nicht. Prüfen Sie die Verbindung.')
  );
}

export function ProblemNotice(props: { error?: unknown; problem?: Problem | null; children?: ReactNode }) {
  const problem = props.problem ?? (props.error ? problemIn(props.error) : undefined);
  if (!problem) return null;
  return (
    <Notice tone="bad" title={problemName(problem.code)}>
      <p>{explanationOf(problem)}</p>
      {problem.status >= 500 && problem.traceId && <TraceId id={problem.traceId} labelled />}
      {props.children}
    </Notice>
  );
}

export function Warnings({ warnings, tone = 'caution' }: { warnings: Warning[]; tone?: Tone }) {
  if (warnings.length === 0) return null;
  if (warnings.length === 1)
    return (
      <Notice tone={tone}>
        <p>{warningText(warnings[0])}</p>
      </Notice>
    );
  return (
    <Notice tone={tone} title={t('Notes', 'Hinweise')}>
      <ul>
        {[...new Set(warnings.map((warning) => warningText(warning)))].map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </Notice>
  );
}

export const Loading = () => (
  <p className="state loading" role="status">
    {t('Loading…', 'Wird geladen…')}
  </p>
);

export function Empty({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="state">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

/** Shows a query's data, or that it is loading, or why it failed. Data that could not be refreshed is marked so. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}) {
  const hasData = query.data !== undefined;
  const isGone = query.error && ['forbidden', 'not-found'].includes(problemIn(query.error).code);
  return (
    <>
      <ProblemNotice error={query.error}>
        {hasData && !isGone && (
          <p>{t('What you see may be out of date.', 'Die Anzeige ist möglicherweise veraltet.')}</p>
        )}
        {!isGone && (
          <button type="button" className="small" onClick={() => void query.refetch()}>
            {t('Try again', 'Erneut versuchen')}
          </button>
        )}
      </ProblemNotice>
      {query.isPending && <Loading />}
      {hasData && !isGone && children(query.data as Data)}
    </>
  );
}

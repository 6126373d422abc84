import type { RefObject } from 'react';
import { useBeforeUnload, useBlocker } from 'react-router';
import { Dialog } from '../components/dialog';
import { t } from '../language/current';

export function LeaveGuard({ isUnsaved }: { isUnsaved: RefObject<boolean> }) {
  const blocker = useBlocker(() => isUnsaved.current);
  useBeforeUnload((event) => isUnsaved.current && event.preventDefault());
  if (blocker.state !== 'blocked') return null;
  return (
    <Dialog title={t('Discard your changes?', 'Änderungen verwerfen?')} onClose={() => blocker.reset()}>
      <div className="actions">
        <button type="button" className="primary" onClick={() => blocker.reset()}>
          {t('Keep editing', 'Weiter bearbeiten')}
        </button>
        <button type="button" onClick={() => blocker.proceed()}>
          {t('Discard', 'Verwerfen')}
        </button>
      </div>
    </Dialog>
  );
}

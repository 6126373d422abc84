import { storedId } from '@ballast/contracts/fields';
import type { MarketReceipt } from '@ballast/contracts/market-data';
import type { Run } from '@ballast/contracts/runs';
import { useState } from 'react';
import * as z from 'zod';
import { api } from '../api/client';
import { ConfirmedButton } from '../components/dialog';
import { Card } from '../components/layout';
import { Notice, Warnings } from '../components/notices';
import { SchemaForm } from '../forms/schema-form';
import { t } from '../language/current';

const modelNameSchema = z.object({ name: storedId() });

/** Stores an estimate or a fitted model as market data, by reference, so that it stays tied to its run. */
export function SaveResult({ run }: { run: Run }) {
  const [receipt, setReceipt] = useState<MarketReceipt>();
  const part = (pointer: string) => ({ $stored: `runs/${run.id}`, pointer });
  const isModel = run.study === 'var-fit' && !!run.result;
  if (!isModel && !(run.study === 'return-statistics' && run.result?.market)) return null;
  return (
    <Card title={t('Use in other studies', 'In anderen Studien verwenden')}>
      {isModel ? (
        <SchemaForm
          schema={modelNameSchema}
          initial={{}}
          submitLabel={t('Store the model', 'Modell speichern')}
          submit={({ name }) => api('putModel', { params: { name: name as string }, body: part('/model') })}
          onDone={setReceipt}
        />
      ) : (
        <div className="actions">
          <ConfirmedButton
            label={t('Use as the market assumptions', 'Als Marktannahmen übernehmen')}
            question={t('Replace the market assumptions?', 'Marktannahmen ersetzen?')}
            consequence={t(
              'All funds are assessed again with these estimates.',
              'Alle Kassen werden mit diesen Schätzungen neu beurteilt.',
            )}
            act={() => api('putAssumptions', { body: part('/market') }).then(setReceipt)}
          />
        </div>
      )}
      {receipt && (
        <Notice tone="good">
          {t(
            `Stored in revision ${receipt.revision} of the market data.`,
            `In Revision ${receipt.revision} der Marktdaten gespeichert.`,
          )}
        </Notice>
      )}
      <Warnings warnings={receipt?.warnings ?? []} />
    </Card>
  );
}

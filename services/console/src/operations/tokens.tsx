import { newTokenSchema, type IssuedToken, type Token } from '@ballast/contracts/administration';
import { isoDate } from '@ballast/contracts/fields';
import { useState } from 'react';
import * as z from 'zod';
import { api } from '../api/client';
import { queryClient, useApi } from '../api/queries';
import { ConfirmedButton } from '../components/dialog';
import { Card } from '../components/layout';
import { Badge, Loaded, Notice } from '../components/notices';
import { Table, text } from '../components/table';
import { SchemaForm } from '../forms/schema-form';
import type { Fields } from '../forms/shape';
import { useFundName, useFundOptions } from '../funds/fund-names';
import { choiceLabel } from '../language/choices';
import { t } from '../language/current';
import { fieldLabel } from '../language/fields';
import { dateTime } from '../language/format';
import { term } from '../language/names';

const { name, role, funds } = newTokenSchema.shape;
const formSchema = z.object({ name, role, expiresOn: isoDate().optional(), funds });

function issue({ expiresOn, ...token }: Fields): Promise<IssuedToken> {
  const expiresAt = typeof expiresOn === 'string' ? new Date(`${expiresOn}T23:59:59`).toISOString() : undefined;
  return api('issueToken', { body: { ...token, expiresAt } });
}

function Secret({ issued }: { issued: IssuedToken }) {
  const copyable = (label: string, value: string) => (
    <label className="field">
      {label}
      <input className="code" readOnly size={110} value={value} onFocus={({ target }) => target.select()} />
    </label>
  );
  return (
    <Notice
      tone="good"
      title={t(
        `The token for ${issued.name} is shown this once`,
        `Das Token für ${issued.name} wird nur dieses eine Mal angezeigt`,
      )}
    >
      {copyable('Token', issued.token)}
      {copyable(t('Link that signs in', 'Link mit Anmeldung'), `${location.origin}/#token=${issued.token}`)}
    </Notice>
  );
}

function Standing({ token }: { token: Token }) {
  if (token.revokedAt) return <Badge>{t('Revoked', 'Widerrufen')}</Badge>;
  if (Date.parse(token.expiresAt ?? '') < Date.now()) return <Badge>{t('Expired', 'Abgelaufen')}</Badge>;
  return (
    <ConfirmedButton
      className="small"
      label={t('Revoke', 'Widerrufen')}
      question={t(`Revoke the token of ${token.name}?`, `Das Token von ${token.name} widerrufen?`)}
      consequence={t('Whoever uses it is signed out at once.', 'Wer es verwendet, wird sofort abgemeldet.')}
      act={() => api('revokeToken', { params: { id: token.id } })}
      changes={['listTokens']}
    />
  );
}

export function Tokens() {
  const [issued, setIssued] = useState<IssuedToken>();
  const fundName = useFundName();
  const choices = { '/funds': useFundOptions() };
  const onDone = (token: IssuedToken) => {
    setIssued(token);
    void queryClient.invalidateQueries({ queryKey: ['listTokens'] });
  };
  return (
    <>
      {issued && <Secret issued={issued} />}
      <Card
        title={t('Issue a token', 'Token ausstellen')}
        note={t(
          'A client reads their own funds and changes nothing. An analyst works with all funds. An administrator also manages access.',
          'Kunden lesen ihre eigenen Kassen und ändern nichts. Die Analyse arbeitet mit allen Kassen. Die Administration verwaltet auch die Zugänge.',
        )}
      >
        <SchemaForm
          key={issued?.id}
          schema={formSchema}
          choices={choices}
          initial={{ role: 'client' }}
          submitLabel={t('Issue', 'Ausstellen')}
          submit={issue}
          onDone={onDone}
        />
      </Card>
      <Card title="Tokens">
        <Loaded query={useApi('listTokens')}>
          {({ items }) => (
            <Table
              rows={items}
              keyOf={({ id }) => id}
              empty={t('None has been issued.', 'Es wurde noch keines ausgestellt.')}
              columns={[
                text(term('name'), (token) => token.name),
                text(fieldLabel(['role']), (token) => choiceLabel(token.role)),
                text(fieldLabel(['funds']), (token) => token.funds?.map(fundName).join(', ') ?? t('All', 'Alle')),
                text(t('Issued', 'Ausgestellt'), ({ createdAt }) => dateTime(createdAt)),
                text(t('Expires', 'Läuft ab'), ({ expiresAt }) => dateTime(expiresAt)),
                text('', (token) => <Standing token={token} />),
              ]}
            />
          )}
        </Loaded>
      </Card>
    </>
  );
}

import { useState } from 'react';
import { signIn, wasRefused } from '../api/session';
import { Notice } from '../components/notices';
import { t } from '../language/current';
import { Brand, LanguageSwitch } from './identity';

export function SignIn() {
  const [secret, setSecret] = useState('');
  const refused = wasRefused.useValue();
  const title = t('Sign in', 'Anmelden');
  return (
    <main className="sign-in">
      <title>{`${title} · Ballast`}</title>
      <div className="page-head">
        <Brand />
        <LanguageSwitch />
      </div>
      <div className="card">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (secret.trim()) signIn(secret.trim());
          }}
        >
          <h1>{title}</h1>
          {refused && (
            <Notice tone="bad">
              {t(
                'This token is unknown, expired or revoked.',
                'Dieses Token ist unbekannt, abgelaufen oder widerrufen.',
              )}
            </Notice>
          )}
          <label className="field">
            {t('Access token', 'Zugangstoken')}
            <input
              type="password"
              autoFocus
              required
              value={secret}
              onChange={({ target }) => setSecret(target.value)}
            />
          </label>
          <button className="primary">{title}</button>
          <p className="hint">
            {t(
              'Your administrator issues the token. It is kept until you close this tab.',
              'Das Token erhalten Sie von Ihrer Administration. Es bleibt gespeichert, bis Sie diesen Tab schliessen.',
            )}
          </p>
        </form>
      </div>
    </main>
  );
}

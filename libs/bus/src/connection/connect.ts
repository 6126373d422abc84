import { connect, credsAuthenticator, type ConnectionOptions, type NatsConnection } from 'nats';
import { readFileSync } from 'node:fs';

type Settings = Record<string, string | undefined>;

function credentials({ username, password }: URL, settings: Settings): ConnectionOptions {
  if (settings.NATS_CREDS) return { authenticator: credsAuthenticator(readFileSync(settings.NATS_CREDS)) };
  if (password) return { user: decodeURIComponent(username), pass: decodeURIComponent(password) };
  if (username) return { token: decodeURIComponent(username) };
  return { user: settings.NATS_USER, pass: settings.NATS_PASSWORD };
}

/** Connects to the servers in `NATS_URL`, separated by commas, and reconnects without end. */
export function connectToBroker(
  name: string,
  settings: Settings = process.env,
  overrides: ConnectionOptions = {},
): Promise<NatsConnection> {
  if (!settings.NATS_URL) throw new Error('NATS_URL is not set. Give the address of the broker, or use `ballast up`.');
  const urls = settings.NATS_URL.split(',').map(
    (url) => new URL(url.includes('://') ? url.trim() : `nats://${url.trim()}`),
  );
  const { NATS_TLS_CA: caFile, NATS_TLS_CERT: certFile, NATS_TLS_KEY: keyFile } = settings;
  const needsTls = Boolean(caFile) || urls[0].protocol === 'tls:';
  return connect({
    name: `ballast-${name}`,
    servers: urls.map((url) => url.host),
    ...credentials(urls[0], settings),
    ...(needsTls && { tls: { caFile, certFile, keyFile } }),
    maxReconnectAttempts: -1,
    reconnectTimeWait: 250,
    waitOnFirstConnect: true,
    pingInterval: 10_000,
    noAsyncTraces: true,
    ...overrides,
  });
}

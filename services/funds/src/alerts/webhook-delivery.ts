import { RetryLater } from '@ballast/bus/queues';
import type { WebhookSettings } from '@ballast/contracts/administration';
import type { Alert } from '@ballast/contracts/funds';
import { createHmac } from 'node:crypto';

const TIMEOUT_MS = 10_000;
const BASE64_PREFIX = 'whsec_';

/** As in the Standard Webhooks specification, so that its libraries can verify a delivery. */
export function signature(secret: string, id: string, timestamp: string, body: string): string {
  const key = secret.startsWith(BASE64_PREFIX) ? Buffer.from(secret.slice(BASE64_PREFIX.length), 'base64') : secret;
  return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`;
}

export async function deliver({ url, secret }: WebhookSettings, alert: Alert): Promise<void> {
  const body = JSON.stringify({ type: 'alert.raised', timestamp: alert.raisedAt, data: alert });
  const timestamp = String(Math.floor(Date.now() / 1000));
  const response = await fetch(url, {
    method: 'POST',
    body,
    headers: {
      'content-type': 'application/json',
      'webhook-id': alert.id,
      'webhook-timestamp': timestamp,
      'webhook-signature': signature(secret, alert.id, timestamp, body),
    },
    // Only the address that an administrator set may get a client's figures.
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: Error) => {
    throw new RetryLater(
      `The webhook cannot be reached: ${(error.cause instanceof Error ? error.cause : error).message}`,
    );
  });
  await response.body?.cancel();
  if (!response.ok) throw new RetryLater(`The webhook answered ${response.status}.`);
}

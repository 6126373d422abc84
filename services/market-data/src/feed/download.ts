import type { FeedSettings } from '@ballast/contracts/administration';
import { LIMITS } from '@ballast/contracts/fields';
import { setTimeout as sleep } from 'node:timers/promises';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 30_000;

export class DownloadFailed extends Error {
  constructor(
    message: string,
    readonly worthRetrying: boolean,
  ) {
    super(message);
  }
}

async function attempt({ url, timeoutSeconds }: FeedSettings): Promise<Buffer> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(timeoutSeconds * 1000) });
    if (!response.ok) {
      await response.body?.cancel();
      throw new DownloadFailed(
        `The server answered ${response.status}.`,
        response.status >= 500 || response.status === 429,
      );
    }
    const chunks: Uint8Array[] = [];
    let bytes = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      bytes += chunk.length;
      if (bytes > LIMITS.uploadBytes) throw new DownloadFailed(`The file is over ${LIMITS.uploadBytes} bytes.`, false);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof DownloadFailed) throw error;
    const { name, message, cause } = error as Error;
    const reason = cause instanceof Error ? cause.message : message;
    const problem =
      name === 'TimeoutError' ? `did not deliver within ${timeoutSeconds} s` : `cannot be reached: ${reason}`;
    throw new DownloadFailed(`The server ${problem}.`, true);
  }
}

export async function download(settings: FeedSettings): Promise<Buffer> {
  for (let retry = 0; ; retry++) {
    try {
      return await attempt(settings);
    } catch (error) {
      if (retry === settings.retries || !(error as DownloadFailed).worthRetrying) throw error;
      await sleep(Math.min(FIRST_PAUSE_MS * 2 ** retry, LONGEST_PAUSE_MS));
    }
  }
}

import type { Queue } from '@ballast/contracts/declaration';
import { DiscardPolicy, RetentionPolicy, StorageType, type JetStreamManager, type StreamConfig } from 'nats';
import { BROKER, brokerCode } from './broker-errors';

/** The one durable consumer of a stream, which all replicas share. */
export const DURABLE_NAME = 'workers';

export const replicas = (): number => Number(process.env.BALLAST_REPLICAS ?? 1);

export function streamName(kind: 'QUEUE' | 'STORE', name: string): string {
  return `BALLAST_${kind}_${name.toUpperCase().replace(/\W/g, '_')}`;
}

export type StreamSettings = Partial<StreamConfig> & { name: string };

export function queueStream({ name, subject }: Queue): StreamSettings {
  return { name: streamName('QUEUE', name), subjects: [subject], retention: RetentionPolicy.Workqueue };
}

/** Makes a stream unless it exists. A full stream refuses new messages; it never drops old ones. */
export async function createStream(manager: JetStreamManager, settings: StreamSettings): Promise<void> {
  try {
    await manager.streams.info(settings.name);
  } catch (error) {
    if (brokerCode(error) !== BROKER.streamNotFound) throw error;
    await manager.streams.add({
      storage: StorageType.File,
      discard: DiscardPolicy.New,
      num_replicas: replicas(),
      ...settings,
    });
  }
}

/** Remembers each result by key, but forgets a failure so that the next caller tries again. */
export function once<Result>(): (key: string, make: () => Promise<Result>) => Promise<Result> {
  const made = new Map<string, Promise<Result>>();
  return (key, make) => {
    const result =
      made.get(key) ??
      make().catch((error: unknown) => {
        made.delete(key);
        throw error;
      });
    made.set(key, result);
    return result;
  };
}

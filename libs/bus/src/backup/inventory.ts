import type { StreamInfo } from 'nats';
import { streamName, type Bus } from '../connection';

/** The stores or the queues that exist, by name. A cluster's own list silently leaves out streams that answer late. */
export async function inventory({ manager }: Bus, kind: 'STORE' | 'QUEUE'): Promise<Map<string, StreamInfo>> {
  const streams: string[] = [];
  for await (const stream of manager.streams.names()) if (stream.startsWith(streamName(kind, ''))) streams.push(stream);
  const infos = await Promise.all(streams.sort().map((stream) => manager.streams.info(stream)));
  const affixes = kind === 'STORE' ? /^ballast\.store\.|\.>$/g : /^ballast\./;
  return new Map(infos.map((info) => [info.config.subjects[0].replace(affixes, ''), info]));
}

import { isFinished, type RunSummary } from '@ballast/contracts/runs';
import type { StoredMsg } from 'nats';
import { PARCEL_HEADER, parseJson, streamName, type Bus } from '../connection';
import { findMessage, messagesOf, readObject } from '../connection/stream-reader';
import { migrate } from '../store';
import { keyOf, subjectOf } from '../store/keys';
import type { Entry, EntryOf } from './entries';
import { findStream } from './restore-mark';

export const RUN_STORES = ['runs', 'run-inputs', 'run-results'];

/** Those that start with `Nats-` instructed the broker about the one write that they came with. */
const headersOf = ({ header }: StoredMsg) =>
  Object.fromEntries(header.keys().flatMap((key) => (key.startsWith('Nats-') ? [] : [[key, header.get(key)]])));

function recordEntry(store: string, message: StoredMsg): EntryOf<'record'> {
  const record = parseJson(message.data) as EntryOf<'record'>['record'];
  return { type: 'record', store, subject: message.subject, headers: headersOf(message), record };
}

/** A dead letter keeps the parcel of the message that it was. */
const parcelOf = ({ store, record }: EntryOf<'record'>) =>
  record.parcel ?? (store === 'dead-letters' ? (record.value as { parcel?: string }).parcel : undefined);

/** Turns stores and queues into the entries of a backup. */
export class EntryReader {
  /** Of records whose large content is gone. */
  readonly hollowSubjects: string[] = [];

  /** `relayed` gives, for each store whose records go on as events, the sequence up to which they have. */
  constructor(
    private readonly bus: Bus,
    private readonly relayed: Map<string, number>,
  ) {}

  async *queue(queue: string): AsyncGenerator<Entry> {
    const stream = await findStream(this.bus, streamName('QUEUE', queue));
    if (!stream) return;
    for await (const message of messagesOf(this.bus.manager, stream.config.name, { last: stream.state.last_seq })) {
      const headers = headersOf(message);
      const parcel = await this.parcel(headers[PARCEL_HEADER]);
      // A parcel is removed once its message has been handled.
      if (!parcel) continue;
      const id = message.header.get('Nats-Msg-Id') || undefined;
      yield* [...parcel, { type: 'message', queue, id, headers, base64: Buffer.from(message.data).toString('base64') }];
    }
  }

  async *store(store: string): AsyncGenerator<Entry> {
    const stream = await findStream(this.bus, streamName('STORE', store));
    if (!stream) return;
    const keep = stream.config.max_msgs_per_subject === 1 ? 'latest' : 'history';
    const relayedUpTo = this.relayed.get(store);
    yield { type: 'store', store, keep, relayed: relayedUpTo !== undefined };
    // A record that is replaced before it is read moves to the end, so that end cannot be fixed beforehand.
    const last = keep === 'latest' ? Infinity : stream.state.last_seq;
    for await (const message of messagesOf(this.bus.manager, stream.config.name, { last })) {
      const entry = recordEntry(store, message);
      const parcel = await this.parcel(parcelOf(entry));
      if (!parcel) this.hollowSubjects.push(entry.subject);
      yield* [...(parcel ?? []), message.seq > (relayedUpTo ?? Infinity) ? { ...entry, pending: true } : entry];
    }
  }

  /** A run's input and result go with its summary, so that a run which comes or goes meanwhile is whole or absent. */
  async *runs(): AsyncGenerator<Entry> {
    for (const store of RUN_STORES) yield { type: 'store', store, keep: 'latest', relayed: false };
    const unfinished = new Set<string>();
    for await (const message of messagesOf(this.bus.manager, streamName('STORE', 'runs'))) {
      const entry = recordEntry('runs', message);
      const parcel = await this.parcel(entry.record.parcel);
      if (!parcel) continue;
      const stored: unknown = parcel.length > 0 ? JSON.parse(parcel[0].text) : entry.record.value;
      const run = migrate('runs', entry.record.format, stored) as RunSummary;
      // News of progress is of no use, since an unfinished run starts again.
      if (unfinished.has(run.id) && !isFinished(run)) continue;
      const [input, result] = await Promise.all([
        unfinished.delete(run.id) ? [] : this.companion('run-inputs', entry),
        run.status === 'succeeded' ? this.companion('run-results', entry) : [],
      ]);
      if (!input || !result) continue;
      if (!isFinished(run)) unfinished.add(run.id);
      yield* [...input, ...result, ...parcel, entry];
    }
  }

  private async companion(store: string, { subject }: EntryOf<'record'>): Promise<Entry[] | undefined> {
    const query = { last_by_subj: subjectOf(store, keyOf(subject)) };
    const message = await findMessage(this.bus.manager, streamName('STORE', store), query);
    const entry = message && recordEntry(store, message);
    const parcel = entry && (await this.parcel(entry.record.parcel));
    return entry && parcel && [...parcel, entry];
  }

  /** No entry where no parcel is named, and undefined where the named one is gone. */
  private async parcel(name: string | undefined): Promise<EntryOf<'parcel'>[] | undefined> {
    if (!name) return [];
    const bytes = await readObject(this.bus.manager, this.bus.parcels.bucket, name);
    return bytes && [{ type: 'parcel', name, text: bytes.toString() }];
  }
}

import type { Store, Stored } from './store';

/** Past this many new records, one scan is quicker than reading them one by one. */
const READ_SINGLY = 8;

/** Feeds a store's records in order to a view in memory, which every replica keeps for itself. */
export class Follower<Value> {
  private seen = 0;
  private running: Promise<unknown> = Promise.resolve();
  private waiting: Promise<void> | undefined;

  constructor(
    private readonly store: Store<Value>,
    private readonly apply: (record: Stored<Value>) => void,
  ) {}

  /** Resolves once everything that was written before this call has been applied. Callers share one read. */
  catchUp(): Promise<void> {
    this.waiting ??= this.running.then(() => {
      const reading = this.readNew();
      this.running = reading.catch(() => undefined);
      this.waiting = undefined;
      return reading;
    });
    return this.waiting;
  }

  private async readNew(): Promise<void> {
    const last = await this.store.lastSequence();
    const take = (record: Stored<Value>) => {
      this.apply(record);
      this.seen = record.sequence;
    };
    if (last - this.seen > READ_SINGLY) await this.store.each(take, undefined, this.seen);
    for (let sequence = this.seen + 1; sequence <= last; sequence++) {
      const record = await this.store.at(sequence);
      if (record) take(record);
    }
    this.seen = Math.max(this.seen, last);
  }
}

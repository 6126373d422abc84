/** So few of a run's tickets wait in the queue that all runs take turns, however large they are. */
const MOST_WAITING = 2;
/** Of summaries that have come in ahead of a late one. */
const MOST_HELD_BYTES = 64 * 2 ** 20;
/** Longer than the queue takes to deliver a killed worker's ticket again. */
const FIRST_PATIENCE_MS = 15_000;

interface OpenShard {
  claimed: boolean;
  due: number;
  patience: number;
}

/** Which shards of a job to offer next, and which summaries to merge: each exactly once, and in order. */
export class ShardSchedule {
  private issued = 0;
  private merged = 0;
  private heldBytes = 0;
  private readonly open = new Map<number, OpenShard>();
  private readonly held = new Map<number, Uint8Array>();

  constructor(
    private readonly shards: number,
    private readonly merge: (outcome: Uint8Array, shard: number) => void,
  ) {}

  get finished(): boolean {
    return this.merged === this.shards;
  }

  /** The shards to put into the queue now: new ones, and those that seem lost. */
  offers(now: number): number[] {
    const offers: number[] = [];
    let waiting = 0;
    for (const [shard, state] of this.open) {
      if (!state.claimed) waiting++;
      if (now < state.due) continue;
      state.patience *= 2;
      state.due = now + state.patience;
      offers.push(shard);
    }
    for (; waiting < MOST_WAITING && this.issued < this.shards && this.heldBytes < MOST_HELD_BYTES; waiting++) {
      this.open.set(this.issued, { claimed: false, due: now + FIRST_PATIENCE_MS, patience: FIRST_PATIENCE_MS });
      offers.push(this.issued++);
    }
    return offers;
  }

  needs(shard: number): boolean {
    return this.open.has(shard);
  }

  claim(shard: number, now: number): boolean {
    const state = this.open.get(shard);
    if (state) Object.assign(state, { claimed: true, due: now + state.patience });
    return state !== undefined;
  }

  complete(shard: number, outcome: Uint8Array): void {
    if (!this.open.delete(shard)) return;
    this.held.set(shard, outcome);
    this.heldBytes += outcome.length;
    for (let next = this.held.get(this.merged); next; next = this.held.get(this.merged)) {
      this.held.delete(this.merged);
      this.heldBytes -= next.length;
      this.merge(next, this.merged++);
    }
  }
}

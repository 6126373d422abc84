import { Bus } from '@ballast/bus/connection';
import { Follower, Store } from '@ballast/bus/store';
import { Refusal } from '@ballast/contracts/problems';
import { Injectable } from '@nestjs/common';
import type { FundRecord, FundRevision } from './fund-record';

export interface KnownFund {
  id: string;
  /** Oldest first, never empty. */
  revisions: FundRevision[];
  latest: FundRevision;
}

/** Every fund's immutable revisions, followed in memory. */
@Injectable()
export class FundDirectory {
  readonly store: Store<FundRecord>;
  private readonly follower: Follower<FundRecord>;
  private readonly funds = new Map<string, KnownFund>();
  private readonly heads = new Map<string, { revision: number; sequence: number }>();

  constructor(bus: Bus) {
    this.store = new Store(bus, 'funds', 'history');
    this.follower = new Follower(this.store, ({ value: record, sequence }) => {
      const { id, revision } = record;
      this.heads.set(id, { revision, sequence });
      if ('erased' in record) this.funds.delete(id);
      else this.funds.set(id, { id, revisions: [...(this.funds.get(id)?.revisions ?? []), record], latest: record });
    });
  }

  async all(ids?: string[]): Promise<KnownFund[]> {
    await this.follower.catchUp();
    return ids ? [...new Set(ids)].flatMap((id) => this.funds.get(id) ?? []) : [...this.funds.values()];
  }

  async find(id: string): Promise<KnownFund | undefined> {
    return (await this.all([id]))[0];
  }

  async require(id: string): Promise<KnownFund> {
    const fund = await this.find(id);
    if (!fund) throw new Refusal('not-found', `There is no fund "${id}".`);
    return fund;
  }

  async revision(id: string, revision?: number): Promise<FundRevision> {
    const { latest, revisions } = await this.require(id);
    const found = revision === undefined ? latest : revisions.find((candidate) => candidate.revision === revision);
    if (found) return found;
    throw new Refusal('not-found', `The fund "${id}" has no revision ${revision}. Its latest is ${latest.revision}.`);
  }

  /** Where a fund's log stands. `append` stores the next entry, or gives undefined if someone else has done so. */
  async head(id: string) {
    await this.follower.catchUp();
    const { revision, sequence } = this.heads.get(id) ?? { revision: 0, sequence: 0 };
    return {
      latest: this.funds.get(id)?.latest,
      next: revision + 1,
      append: (record: FundRecord) => this.store.put([id], record, sequence),
    };
  }
}

import type { Ticket } from '@ballast/contracts/events';
import { getSnapshot, type MarketSnapshot } from '@ballast/contracts/market-data';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Bus } from '../connection';

/** The market that an assessment names. A revision never changes, so all funds share one request for it. */
@Injectable()
export class MarketSnapshots {
  private readonly cache = new LRUCache<string, Promise<MarketSnapshot>>({ max: 32 });

  constructor(private readonly bus: Bus) {}

  of({ basis, marketDate }: Pick<Ticket, 'basis' | 'marketDate'>): Promise<MarketSnapshot> {
    const key = `${basis.marketRevision}/${marketDate}`;
    let snapshot = this.cache.get(key);
    if (!snapshot) {
      snapshot = this.fetch(basis.marketRevision, marketDate);
      snapshot.catch(() => this.cache.delete(key));
      this.cache.set(key, snapshot);
    }
    return snapshot;
  }

  private async fetch(revision: number, date: string): Promise<MarketSnapshot> {
    const snapshot = await this.bus.ask(getSnapshot, { revision, date });
    if (!snapshot) throw new Error(`Market revision ${revision} has no curve or no assumptions for ${date}`);
    return snapshot;
  }
}

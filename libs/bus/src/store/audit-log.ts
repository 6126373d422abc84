import type { AuditEntry } from '@ballast/contracts/administration';
import { randomUUID } from 'node:crypto';
import type { Bus } from '../connection';
import { currentTraceId, log } from '../telemetry';
import { Store } from './store';

/** Who changed what, and when. It names things and revisions and holds none of their content. */
export class AuditLog {
  private readonly entries: Store<Omit<AuditEntry, 'sequence'>>;

  constructor(bus: Bus) {
    this.entries = new Store(bus, 'audit', 'history');
  }

  /** An entry that is recorded twice under one `id` appears once. */
  async record(
    entry: Omit<AuditEntry, 'sequence' | 'at' | 'traceId'> & { at?: string },
    id: string = randomUUID(),
  ): Promise<void> {
    const isNew = await this.entries.create([id], {
      at: new Date().toISOString(),
      ...entry,
      traceId: currentTraceId(),
    });
    if (isNew) log.info({ target: entry.target, revision: entry.revision }, entry.action);
  }

  /** The latest entries before a sequence number, newest first. */
  async page(limit: number, before?: number): Promise<AuditEntry[]> {
    const last = Math.min((before ?? Infinity) - 1, await this.entries.lastSequence());
    const sequences = Array.from({ length: Math.min(limit, last) }, (_, back) => last - back);
    const records = await Promise.all(sequences.map((sequence) => this.entries.at(sequence)));
    return records.flatMap((record) => (record ? [{ sequence: record.sequence, ...record.value }] : []));
  }
}

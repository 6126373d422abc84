import type { Level } from '@ballast/contracts/market-data';
import { lastOnOrBefore } from '@ballast/domain/calendar';

interface Entry {
  date: string;
  publishedAt: string;
  versions: Level[];
}

const knownAt = (entry: Entry | undefined, revision: number) =>
  entry?.versions.findLast((version) => version.revision <= revision);

/** Values by date, with every version that each has had. */
export class Timeline {
  private readonly byDate = new Map<string, Entry>();
  private sorted: Entry[] | undefined;

  set(level: Level, publishedAt: string): void {
    const entry = this.byDate.get(level.date) ?? { date: level.date, publishedAt, versions: [] };
    entry.versions.push(level);
    entry.publishedAt = publishedAt;
    this.byDate.set(level.date, entry);
    this.sorted = undefined;
  }

  confirm(date: string, publishedAt: string): void {
    const entry = this.byDate.get(date);
    if (entry) entry.publishedAt = publishedAt;
  }

  publishedAt(date: string): string | undefined {
    return this.byDate.get(date)?.publishedAt;
  }

  on(date: string, revision = Infinity): Level | undefined {
    return knownAt(this.byDate.get(date), revision);
  }

  /** The last value on or before a date. */
  upTo(date: string, revision = Infinity): Level | undefined {
    const entries = this.entries();
    return (
      knownAt(lastOnOrBefore(entries, date), revision) ??
      knownAt(
        entries.findLast((entry) => entry.date <= date && entry.versions[0].revision <= revision),
        revision,
      )
    );
  }

  all(revision = Infinity): Level[] {
    return this.entries().flatMap((entry) => knownAt(entry, revision) ?? []);
  }

  private entries(): Entry[] {
    return (this.sorted ??= [...this.byDate.values()].sort((a, b) => (a.date < b.date ? -1 : 1)));
  }
}

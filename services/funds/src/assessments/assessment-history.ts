import { Bus } from '@ballast/bus/connection';
import { ANY, Store } from '@ballast/bus/store';
import type { Assessment } from '@ballast/contracts/funds';
import { Refusal } from '@ballast/contracts/problems';
import { Injectable } from '@nestjs/common';
import { Standings } from './standings';

/** This is a stored format. */
interface AssessmentRecord {
  generation: number;
  assessment: Assessment;
}

/** Assessments by fund and market date. A later one for the same date supersedes the earlier, which is kept. */
@Injectable()
export class AssessmentHistory {
  readonly store: Store<AssessmentRecord>;

  constructor(
    bus: Bus,
    private readonly standings: Standings,
  ) {
    this.store = new Store(bus, 'assessments', 'history');
  }

  /** Says whether the assessment is new: neither a repeat nor overtaken by one on newer data. */
  async add(assessment: Assessment, generation: number): Promise<boolean> {
    const [key, record] = [[assessment.fundId, assessment.marketDate], { generation, assessment }];
    if (await this.store.create(key, record)) return true;
    const supersedes = (stored: AssessmentRecord) =>
      stored.assessment.id === assessment.id
        ? stored.assessment.error !== null && assessment.error === null
        : stored.generation < generation;
    return (await this.store.update(key, (stored) => (!stored || supersedes(stored) ? record : undefined))).changed;
  }

  /**
   * Latest first. The market date moves back when an index is no longer used. What was assessed beyond it is then
   * obsolete, and is left out unless it is asked for.
   */
  async dates(fundId: string, withObsolete = false): Promise<string[]> {
    const latest = withObsolete ? undefined : (await this.standings.of([fundId])).get(fundId)?.latest?.marketDate;
    const dates = (await this.store.keys([fundId, ANY])).map(([, date]) => date);
    return dates
      .filter((date) => !latest || date <= latest)
      .sort()
      .reverse();
  }

  /** The funds that have an assessment, for each date from one on. */
  async fundsByDate(from: string): Promise<Map<string, string[]>> {
    const funds = new Map<string, string[]>();
    for (const [fundId, date] of await this.store.keys()) {
      if (date >= from && !funds.get(date)?.push(fundId)) funds.set(date, [fundId]);
    }
    return funds;
  }

  /** Every assessment for a date, the valid one first. */
  async versions(fundId: string, date: string): Promise<Assessment[]> {
    const versions: Assessment[] = [];
    await this.store.each(({ value }) => versions.unshift(value.assessment), [fundId, date]);
    return versions;
  }

  async on(fundId: string, date: string | undefined): Promise<Assessment> {
    const stored = date === undefined ? undefined : await this.store.get([fundId, date]);
    if (stored) return stored.value.assessment;
    throw new Refusal('not-found', `The fund "${fundId}" has no assessment ${date ? `for ${date}` : 'yet'}.`);
  }
}

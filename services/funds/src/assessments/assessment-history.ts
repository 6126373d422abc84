import { Bus } from '@ballast/bus/connection';
import { ANY, Store } from '@ballast/bus/store';
import type { Assessment } from '@ballast/contracts/funds';
import { Refusal } from '@ballast/contracts/problems';
import { Injectable } from '@nestjs/common';

/** This is a stored format. */
interface AssessmentRecord {
  generation: number;
  assessment: Assessment;
}

/** Assessments by fund and market date. A later one for the same date supersedes the earlier, which is kept. */
@Injectable()
export class AssessmentHistory {
  readonly store: Store<AssessmentRecord>;

  constructor(bus: Bus) {
    this.store = new Store(bus, 'assessments', 'history');
  }

  /** Says whether the assessment is new: neither a repeat nor overtaken by one on newer data. */
  async add(assessment: Assessment, generation: number): Promise<boolean> {
    const [key, record] = [[assessment.fundId, assessment.marketDate], { generation, assessment }];
    if (await this.store.create(key, record)) return true;
    const supersedes = (stored: AssessmentRecord) =>
      stored.assessment.id !== assessment.id && stored.generation < generation;
    return (await this.store.update(key, (stored) => (!stored || supersedes(stored) ? record : undefined))).changed;
  }

  /** Latest first. */
  async dates(fundId: string): Promise<string[]> {
    return (await this.store.keys([fundId, ANY]))
      .map(([, date]) => date)
      .sort()
      .reverse();
  }

  async fundsAssessedOn(date: string): Promise<string[]> {
    return (await this.store.keys([ANY, date])).map(([fundId]) => fundId);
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

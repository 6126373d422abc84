import {
  agesOn,
  CHILD_PENSION_END_AGE,
  OLDEST_AGE,
  type Aged,
  type ExpectedPayments,
  type Mortality,
  type Pensioner,
  type Sex,
} from '@ballast/contracts/liabilities';
import { firstYearAfter, survivalCurve } from '../mortality';

export interface PaymentBasis {
  valuationDate: string;
  mortality: Mortality;
  paymentsPerYear?: number;
  /** Pensions rise by this on each anniversary of the valuation date. */
  indexation?: number;
}

/** Absorbs the rounding of an age such as 64 + 11/12. */
const ROUNDING = 1e-9;

/**
 * The chance of being alive at payment k is early·alive[k] + late·alive[k + 1]. With uniform deaths the survival curve
 * is straight between payment dates, so this is exact at any age.
 */
interface Survival {
  alive: Float64Array;
  start: number;
  early: number;
  late: number;
  /** The number of payments that can be reached alive. */
  payments: number;
}

/** Expected payments by date, to which pensioners are added one at a time. */
export class PaymentSchedule {
  readonly paymentsPerYear: number;
  /** Before indexation. */
  private readonly own: Float64Array;
  private readonly spouses: Float64Array;
  private used = 0;
  private readonly ageOf: (person: Aged) => number;
  private readonly firstYear: number;
  private readonly curves: Record<Sex, Float64Array[]> = { male: [], female: [] };
  private readonly certain: Survival;

  constructor(private readonly basis: PaymentBasis) {
    this.paymentsPerYear = basis.paymentsPerYear ?? 12;
    const payments = 2 * (OLDEST_AGE + 1) * this.paymentsPerYear;
    this.own = new Float64Array(payments);
    this.spouses = new Float64Array(payments);
    this.ageOf = agesOn(basis.valuationDate);
    this.firstYear = firstYearAfter(basis.valuationDate);
    this.certain = { alive: new Float64Array(payments + 1).fill(1), start: 0, early: 1, late: 0, payments };
  }

  /** Takes a pensioner whom the tables cover: see `faultyMembers`. */
  add(pensioner: Pensioner): void {
    const { kind, sex, pension, spouse, pensionAfterEndAge } = pensioner;
    const age = this.ageOf(pensioner);
    const member = kind === 'child' ? this.certain : this.survival(sex, age);
    const endAge = pensioner.endAge ?? (kind === 'child' ? CHILD_PENSION_END_AGE : Infinity);
    const term = Math.min(member.payments, Math.ceil((endAge - age) * this.paymentsPerYear - ROUNDING));
    this.addWhileAlive(member, pension, 0, term);
    if (pensionAfterEndAge) this.addWhileAlive(member, pensionAfterEndAge, term, member.payments);
    if (!spouse) return;
    const spousePension = spouse.share * (spouse.probability ?? 1) * pension;
    this.addAfterDeath(member, this.survival(spouse.sex, this.ageOf(spouse)), spousePension);
  }

  /** The members' own pensions and those of their spouses, after indexation. */
  amounts(): { own: number[]; spouses: number[] } {
    const { paymentsPerYear, used } = this;
    const growth = 1 + (this.basis.indexation ?? 0);
    const indexed = (amounts: Float64Array) =>
      Array.from(amounts.subarray(0, used), (amount, k) => amount * growth ** Math.floor(k / paymentsPerYear));
    return { own: indexed(this.own), spouses: indexed(this.spouses) };
  }

  /** Empties the schedule, and gives what it held, weighted by date and before indexation. */
  drain(weights: Float64Array): { own: number; spouses: number } {
    let [own, spouses] = [0, 0];
    for (let k = 0; k < this.used; k++) {
      own += weights[k] * this.own[k];
      spouses += weights[k] * this.spouses[k];
      this.own[k] = this.spouses[k] = 0;
    }
    this.used = 0;
    return { own, spouses };
  }

  private addWhileAlive(life: Survival, pension: number, from: number, until: number): void {
    const { own } = this;
    const { alive, start } = life;
    const early = (life.early * pension) / this.paymentsPerYear;
    const late = (life.late * pension) / this.paymentsPerYear;
    for (let k = from; k < until; k++) own[k] += early * alive[start + k] + late * alive[start + k + 1];
    this.used = Math.max(this.used, until);
  }

  /** Paid while the spouse is alive and the member is not. The two lives are independent. */
  private addAfterDeath(member: Survival, spouse: Survival, pension: number): void {
    const { spouses } = this;
    const { alive, start, payments } = spouse;
    const { alive: memberAlive, start: memberStart, early: memberEarly, late: memberLate } = member;
    const early = (spouse.early * pension) / this.paymentsPerYear;
    const late = (spouse.late * pension) / this.paymentsPerYear;
    const overlap = Math.min(member.payments, payments);
    for (let k = 1; k < overlap; k++) {
      const dead = 1 - memberEarly * memberAlive[memberStart + k] - memberLate * memberAlive[memberStart + k + 1];
      spouses[k] += dead * (early * alive[start + k] + late * alive[start + k + 1]);
    }
    for (let k = overlap; k < payments; k++) spouses[k] += early * alive[start + k] + late * alive[start + k + 1];
    this.used = Math.max(this.used, payments);
  }

  private survival(sex: Sex, age: number): Survival {
    const { paymentsPerYear, basis, firstYear } = this;
    const wholeAge = Math.floor(age);
    const alive = (this.curves[sex][wholeAge] ??= survivalCurve(
      basis.mortality[sex]!,
      wholeAge,
      firstYear,
      paymentsPerYear,
    ));
    const position = (age - wholeAge) * paymentsPerYear;
    const start = Math.floor(position);
    const past = position - start;
    const today = (1 - past) * alive[start] + past * alive[start + 1];
    return { alive, start, early: (1 - past) / today, late: past / today, payments: alive.length - 1 - start };
  }
}

/** All that pensioners and their spouses can expect. It depends on no interest rate, so it can be stored. */
export function expectedPayments(pensioners: readonly Pensioner[], basis: PaymentBasis): ExpectedPayments {
  const schedule = new PaymentSchedule(basis);
  for (const pensioner of pensioners) schedule.add(pensioner);
  const { own, spouses } = schedule.amounts();
  return { paymentsPerYear: schedule.paymentsPerYear, amounts: own.map((amount, k) => amount + spouses[k]) };
}

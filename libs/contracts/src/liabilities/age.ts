const DAY_MS = 86_400_000;
const ZERO = '0'.charCodeAt(0);

export interface Aged {
  age?: number;
  birthDate?: string;
}

/** Reads two digits without cutting the text, which matters for a million members. */
const twoDigits = (text: string, at: number) => 10 * (text.charCodeAt(at) - ZERO) + text.charCodeAt(at + 1) - ZERO;

/** Exact ages at the end of the valuation date: whole years, plus the share of the days to the next birthday. */
export function agesOn(valuationDate: string): (person: Aged) => number {
  const now = Date.parse(valuationDate) + DAY_MS;
  const thisYear = new Date(now).getUTCFullYear();
  const sinceBirthday = new Float64Array(13 * 32).fill(NaN);

  /** Years since this calendar year's birthday; negative while it is still to come. */
  function yearsSince(month: number, day: number): number {
    const birthday = (year: number) => Date.UTC(year, month - 1, day);
    const lastYear = birthday(thisYear) <= now ? thisYear : thisYear - 1;
    return lastYear - thisYear + (now - birthday(lastYear)) / (birthday(lastYear + 1) - birthday(lastYear));
  }

  return ({ age, birthDate }) => {
    if (birthDate === undefined) return age ?? NaN;
    if (birthDate[4] !== '-') return NaN;
    const month = twoDigits(birthDate, 5);
    const day = twoDigits(birthDate, 8);
    const slot = 32 * month + day;
    if (Number.isNaN(sinceBirthday[slot])) sinceBirthday[slot] = yearsSince(month, day);
    return thisYear - (100 * twoDigits(birthDate, 0) + twoDigits(birthDate, 2)) + sinceBirthday[slot];
  };
}

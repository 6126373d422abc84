const DAY_MS = 86_400_000;

export interface Aged {
  age?: number;
  birthDate?: string;
}

/** Exact ages at the end of the valuation date: whole years, plus the share of the days to the next birthday. */
export function agesOn(valuationDate: string): (person: Aged) => number {
  const now = Date.parse(valuationDate) + DAY_MS;
  const thisYear = new Date(now).getUTCFullYear();
  const sinceBirthday = new Map<string, number>();

  /** Years since this calendar year's birthday; negative while it is still to come. */
  function yearsSince(monthAndDay: string): number {
    const birthday = (year: number) =>
      Date.UTC(year, Number(monthAndDay.slice(0, 2)) - 1, Number(monthAndDay.slice(3)));
    const lastYear = birthday(thisYear) <= now ? thisYear : thisYear - 1;
    const years = lastYear - thisYear + (now - birthday(lastYear)) / (birthday(lastYear + 1) - birthday(lastYear));
    sinceBirthday.set(monthAndDay, years);
    return years;
  }

  return ({ age, birthDate }) => {
    if (birthDate === undefined) return age ?? NaN;
    const monthAndDay = birthDate.slice(5);
    return thisYear - Number(birthDate.slice(0, 4)) + (sinceBirthday.get(monthAndDay) ?? yearsSince(monthAndDay));
  };
}

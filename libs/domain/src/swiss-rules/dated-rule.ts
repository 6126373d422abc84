/** A legal figure with the years in which it is known to hold. */
export interface DatedRule<Value> {
  source: string;
  periods: { from: number; to: number; value: Value }[];
}

/** The user's override for the year, else the known value. A year that is not covered has none: nothing carries over. */
export function ruleIn<Value>(
  rule: DatedRule<Value>,
  year: number,
  overrides: Record<string, Value> = {},
): Value | undefined {
  return overrides[year] ?? rule.periods.find(({ from, to }) => from <= year && year <= to)?.value;
}

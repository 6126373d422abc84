/** Moves the decimal point in the text, because 1.1 / 100 is not 0.011 in floating point. */
function shifted(value: number | string, places: number): number {
  const [digits, exponent = '0'] = String(value).toLowerCase().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?\d{1,3}(['’\s]\d{3})+([.,]\d*)?$/;
/** An English thousand, or a German one and a bit. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** What a user typed, as a number. Text that is no number stays text, so that the check of the form reports it. */
export function readNumber(text: string, unit?: string): number | string | undefined {
  const isPercent = unit === 'ratio';
  const typed = (isPercent ? text.replace(/%\s*$/, '') : text).trim().replace('−', '-');
  if (text.trim() === '') return undefined;
  const plain = (GROUPED.test(typed) ? typed.replace(/['’\s]/g, '') : typed).replace(',', '.');
  if (!PLAIN.test(plain) || (!isPercent && AMBIGUOUS.test(typed))) return text;
  const value = shifted(plain, isPercent ? -2 : 0);
  return Number.isFinite(value) ? value : text;
}

/** A value as a user would type it. Long fractions are cut short; a value that is not edited keeps all. */
export function writeNumber(value: unknown, unit?: string): string {
  if (typeof value !== 'number') return typeof value === 'string' ? value : '';
  const shown = shifted(value, unit === 'ratio' ? 2 : 0);
  const text = String(Number(Math.abs(shown) >= 10_000 ? shown.toFixed(2) : shown.toPrecision(7)));
  if (unit !== 'money' && unit !== 'count') return text;
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "'"));
}

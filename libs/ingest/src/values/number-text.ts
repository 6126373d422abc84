import type { Cell } from '../sheets/cells';

export type DecimalMark = '.' | ',';

/** A number as it was typed, with what it reads as under either decimal mark. */
export interface NumberText {
  '.'?: number;
  ','?: number;
  /** It carried % or ‰, so the readings are decimals. */
  scaled?: boolean;
  currency?: string;
}

const CURRENCY = /^(chf|s?fr\.?|eur|usd|gbp|[€$£])\s*|\s*(chf|s?fr\.?|eur|usd|gbp|[€$£])$/i;
const SPELLINGS = {
  '.': /^(\d+|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:'\d{3})+))?(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i,
  ',': /^(\d+|[1-9]\d{0,2}(?:(?:\.\d{3})+|(?:'\d{3})+))?(?:,(\d*))?(?:e([+-]?\d{1,3}))?$/i,
};

/** Moves the decimal point in the text, since 0.203 / 100 is not the double nearest to 0.00203. */
export function shifted(value: number, places: number): number {
  if (places === 0) return value;
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

function withoutSign(text: string): [string, boolean] {
  if (/^\(.*\)$/.test(text)) return [text.slice(1, -1), true];
  if (/^[+-]/.test(text)) return [text.slice(1).trimStart(), text[0] === '-'];
  return /\d-$/.test(text) ? [text.slice(0, -1), true] : [text, false];
}

export function parseNumberText(raw: string): NumberText | undefined {
  if (raw.length > 60 || !/\d/.test(raw)) return undefined;
  const [outer, negativeOutside] = withoutSign(raw.replace(/^'/, '').replace(/[−–—‐‑]/g, '-'));
  const money = CURRENCY.exec(outer);
  const [inner, negativeInside] = money ? withoutSign(outer.replace(CURRENCY, '')) : [outer, false];
  if (negativeOutside && negativeInside) return undefined;

  const places = inner.endsWith('%') ? -2 : inner.endsWith('‰') ? -3 : 0;
  const digits = (places ? inner.slice(0, -1).trimEnd() : inner).replace(/[.,]--?$/, '').replace(/[’‘ʼ´`\s]/g, "'");
  const parsed: NumberText = { scaled: places !== 0 };
  for (const mark of ['.', ','] as const) {
    const [, whole = '', fraction = '', exponent = '0'] = SPELLINGS[mark].exec(digits) ?? [];
    if (whole + fraction === '') continue;
    const value = Number(`${whole.replace(/\D/g, '')}.${fraction}0e${Number(exponent) + places}`);
    if (Number.isFinite(value)) parsed[mark] = negativeOutside || negativeInside ? 0 - value : value;
  }
  if (money) parsed.currency = (money[1] ?? money[2]).toUpperCase().replace(/^S?FR\.?/, 'CHF');
  return (parsed['.'] ?? parsed[',']) === undefined ? undefined : parsed;
}

export const looksNumeric = (cell: Cell) => typeof cell !== 'string' || parseNumberText(cell) !== undefined;

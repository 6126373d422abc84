import { choiceName, fieldName, inLanguage, type Language } from '@ballast/contracts/language';
import type { Asset } from '@ballast/contracts/market';
import { cellText, day, money, percent, rate, type Cell } from './cells';

/** The words of one report. */
export function voiceOf(lang: Language, assets: Asset[] = []) {
  const assetNames = new Map(assets.map(({ id, name }) => [id, name ?? id]));
  const show = (cell: Cell) => cellText(cell, lang);
  return {
    lang,
    t: (english: string, german: string) => inLanguage([english, german], lang),
    field: (name: string) => fieldName(name, lang),
    choice: (value: string) => choiceName(value, lang),
    asset: (id: string) => assetNames.get(id) ?? id,
    /** Figures and dates within a sentence. */
    show,
    showDate: (date: string) => show(day(date)),
    showMoney: (value: number) => show(money(value)),
    showPercent: (value: number, digits?: number) => show(percent(value, digits)),
    showRate: (value: number) => show(rate(value)),
    /** A level such as 95% or 99.5%, without idle zeros. */
    showLevel: (value: number) => `${Number((value * 100).toFixed(7))}%`,
  };
}

export type Voice = ReturnType<typeof voiceOf>;

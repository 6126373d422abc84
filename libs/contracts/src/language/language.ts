export const LANGUAGES = ['de', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in both languages. German has Swiss spelling, so no sharp s. */
export type Phrase = readonly [english: string, german: string];

export function inLanguage([english, german]: Phrase, lang: Language): string {
  return lang === 'de' ? german : english;
}

/** Looks up keys that users may choose, so `constructor` is simply unknown. */
export function entryOf<Entry>(table: Record<string, Entry>, key: string): Entry | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** A function that names the keys of a table. Any other key is shown as typed. */
export function namer(table: Record<string, Phrase>) {
  return (key: string, lang: Language): string => inLanguage(entryOf(table, key) ?? [key, key], lang);
}

import { FUND_FIELDS } from './fund-fields';
import { entryOf, inLanguage, type Language } from './language';
import { STUDY_FIELDS } from './study-fields';

const FIELDS = { ...FUND_FIELDS, ...STUDY_FIELDS };

function asWords(field: string): string {
  const words = field.replace(/([a-z\d])([A-Z])/g, '$1 $2').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** Whether a field has a name of its own in both languages. */
export function isNamedField(field: string): boolean {
  return entryOf(FIELDS, field) !== undefined;
}

/** The name of a result's field. One that has none is spelled out in English words. */
export function fieldName(field: string, lang: Language): string {
  const phrase = entryOf(FIELDS, field);
  return phrase ? inLanguage(phrase, lang) : asWords(field);
}

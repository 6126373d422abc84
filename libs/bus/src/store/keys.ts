/** Stands for any one part of a key in a filter. */
export const ANY = Symbol('any');

export type Key = readonly string[];
export type Filter = readonly (string | typeof ANY)[];

const escape = (part: string) =>
  part.replace(/[^\w-]/g, (character) => `=${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
const unescape = (token: string) =>
  token.replace(/=([0-9a-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Dots, wildcards and blanks in a user's id are escaped, so that it stays one token of the subject. */
export function subjectOf(store: string, filter?: Filter): string {
  const tokens = filter?.map((part) => (part === ANY ? '*' : escape(part))) ?? ['>'];
  return `ballast.store.${store}.${tokens.join('.')}`;
}

export function keyOf(subject: string): Key {
  return subject.split('.').slice(3).map(unescape);
}

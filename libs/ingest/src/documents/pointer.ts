import { ambiguous, listed, quoted } from '../reading';

/** The part of a document that a JSON pointer (RFC 6901) names. */
export function atPointer(document: unknown, pointer: unknown): unknown {
  if (typeof pointer !== 'string' || !/^(\/|$)/.test(pointer)) {
    throw ambiguous(`${JSON.stringify(pointer)} is no JSON pointer`, 'pointer', 'one such as "/result/model"');
  }
  return pointer
    .split('/')
    .slice(1)
    .reduce((node, escaped) => {
      const step = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const keys = typeof node === 'object' && node !== null ? Object.keys(node) : [];
      if (keys.includes(step)) return (node as Record<string, unknown>)[step];
      const choices = keys.length > 0 ? `go on with one of ${listed(keys, 30)}` : 'end before it';
      throw ambiguous(`${quoted(pointer)} finds nothing at ${quoted(step)}`, 'pointer', choices);
    }, document);
}

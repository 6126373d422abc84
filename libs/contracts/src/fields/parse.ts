import * as z from 'zod';
import { fieldError, refusalOf, type FieldError, type Path } from '../problems';
import { compiledOnceHot } from './compiled';
import { LIMITS } from './limits';

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  int: 'a whole number',
  number: 'a finite number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
  record: 'an object',
};

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

function outOfRange(input: unknown, side: 'least' | 'most', bound: number | bigint, inclusive = true): string {
  if (Array.isArray(input)) return `has ${input.length} entries. Give at ${side} ${bound}`;
  if (typeof input === 'string') return `has ${input.length} characters. Give at ${side} ${bound}`;
  const wanted = inclusive ? `at ${side}` : side === 'least' ? 'more than' : 'less than';
  return `${show(input)} is too ${side === 'least' ? 'small' : 'large'}. Give ${wanted} ${bound}`;
}

/** Words for the issues to which a schema gave no message of its own. */
const wording: z.core.$ZodErrorMap = (issue) => {
  switch (issue.code) {
    case 'invalid_type': {
      const wanted = TYPE_NAMES[issue.expected] ?? issue.expected;
      return issue.input === undefined ? `is missing. Give ${wanted}` : `is ${show(issue.input)}. Give ${wanted}`;
    }
    case 'too_small':
      return outOfRange(issue.input, 'least', issue.minimum, issue.inclusive);
    case 'too_big':
      return outOfRange(issue.input, 'most', issue.maximum, issue.inclusive);
    case 'invalid_value':
      return `is ${issue.input === undefined ? 'missing' : show(issue.input)}. Choose from ${issue.values.map(show).join(', ')}`;
    case 'unrecognized_keys':
      return issue.inst instanceof z.ZodObject
        ? `is no known field. Remove it, or use one of: ${Object.keys(issue.inst.shape).join(', ')}`
        : 'is no known field. Remove it';
    case 'invalid_union':
      return issue.input === undefined ? 'is missing' : undefined;
    default:
      return undefined;
  }
};

function errorsOf(issue: Issue, base: Path): FieldError[] {
  const path = [...base, ...issue.path];
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => fieldError([...path, key], issue.message));
  if (issue.code === 'invalid_key') return issue.issues.flatMap((inner) => errorsOf(inner, path));
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    // The alternative of the right type with the fewest faults is the one that the user meant.
    const misfit = (issues: Issue[]) =>
      issues.some((inner) => inner.path.length === 0 && inner.code === 'invalid_type') ? 1e9 : issues.length;
    const closest = issue.errors.reduce((best, issues) => (misfit(issues) < misfit(best) ? issues : best));
    return closest.flatMap((inner) => errorsOf(inner, path));
  }
  return [fieldError(path, issue.message)];
}

const HUGE_LIST = 100_000;
const PROBED_ENTRIES = 20_000;

/** The value with each huge list cut short, or the value itself if it has none. Lists are not looked into. */
function shortened(value: unknown, path: Path): unknown {
  if (typeof value !== 'object' || value === null || path.length > LIMITS.nesting) return value;
  if (Array.isArray(value)) {
    if (value.length <= HUGE_LIST) return value;
    if (value.length <= LIMITS.members) return value.slice(0, PROBED_ENTRIES);
    throw refusalOf([fieldError(path, outOfRange(value, 'most', LIMITS.members))], 'too-large');
  }
  let copy: Record<string, unknown> | undefined;
  for (const [key, child] of Object.entries(value)) {
    const short = typeof child === 'object' ? shortened(child, [...path, key]) : (child as unknown);
    if (short !== child) copy = { ...(copy ?? value), [key]: short };
  }
  return copy ?? value;
}

/** zod collects every fault, which for a huge list with one in each row would exhaust the memory. Its start tells. */
function refuseHugeFaultyLists(schema: z.ZodType, value: unknown, at: Path): void {
  const probe = shortened(value, at);
  const issues = probe === value ? [] : (schema.safeParse(probe, { error: wording }).error?.issues ?? []);
  if (issues.length < PROBED_ENTRIES / 2) return;
  const notice = fieldError(at, `Only the first ${PROBED_ENTRIES} entries were checked, as most of them are faulty`);
  throw refusalOf([...issues.flatMap((issue) => errorsOf(issue, at)), notice]);
}

/** Parses a user's input, or refuses it with every fault at once. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown, at: Path = []): z.output<Schema> {
  refuseHugeFaultyLists(schema, value, at);
  const parsed = compiledOnceHot(schema).safeParse(value, { error: wording });
  if (parsed.success) return parsed.data;
  throw refusalOf(parsed.error.issues.flatMap((issue) => errorsOf(issue, at)));
}

/** Checks a result of our own. A fault here is a defect, so it is no `Refusal`. */
export function checkResult<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = compiledOnceHot(schema).safeParse(value);
  if (parsed.success) return parsed.data;
  const places = parsed.error.issues.slice(0, 5).map((issue) => `${issue.path.join('.')} (${issue.message})`);
  throw new Error(`A result breaks its contract at ${places.join(', ')}`);
}

/** The part of `checkResult` that types cannot do, at a fraction of its cost. For a message that its reader parses anyway. */
export function requireFinite<Value>(value: Value): Value {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`A result holds ${value}`);
  if (typeof value === 'object') for (const key in value) requireFinite(value[key]);
  return value;
}

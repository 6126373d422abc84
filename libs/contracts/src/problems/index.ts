/** Every error code with its HTTP status and title. Codes are public: add, never rename. */
export const PROBLEMS = {
  'invalid-input': [422, 'Invalid input'],
  infeasible: [422, 'No solution exists'],
  'not-converged': [422, 'The solver did not converge'],
  'too-large': [413, 'Input past a size limit'],
  unauthenticated: [401, 'A valid token is needed'],
  forbidden: [403, 'Not allowed for this token'],
  'not-found': [404, 'Not found'],
  conflict: [409, 'Conflicts with the stored state'],
  'revision-mismatch': [412, 'Changed by someone else'],
  'rate-limited': [429, 'Too many requests'],
  internal: [500, 'Internal error'],
  unavailable: [503, 'A service is unavailable'],
  'storage-full': [507, 'Storage is full'],
} as const;

export type ProblemCode = keyof typeof PROBLEMS;

export interface FieldError {
  /** JSON pointer into the input; empty for the input as a whole. */
  pointer: string;
  message: string;
  /** Where the input is a file: its line or sheet row, counted from 1. */
  row?: number;
  /** The option that settles an ambiguous file. */
  option?: string;
}

/** An RFC 9457 problem. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  code: ProblemCode;
  detail: string;
  errors?: FieldError[];
  traceId?: string;
}

/** An error that the caller can act on. Anything else that is thrown is a defect and is reported as `internal`. */
export class Refusal extends Error {
  constructor(
    readonly code: ProblemCode,
    detail: string,
    readonly errors?: FieldError[],
  ) {
    super(detail);
    this.name = 'Refusal';
  }

  static from(problem: Problem): Refusal {
    return new Refusal(problem.code, problem.detail, problem.errors);
  }

  /** Whether the same request may succeed later. */
  get transient(): boolean {
    return this.code === 'unavailable' || this.code === 'storage-full';
  }
}

export type Path = readonly PropertyKey[];

export function pointerTo(path: Path): string {
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
}

/** An error whose message starts with the field's name, as in `fund.allocation: the weights sum to 90%`. */
export function fieldError(path: Path, message: string): FieldError {
  const field = path.map((step, i) => (typeof step === 'number' ? `[${step}]` : `${i ? '.' : ''}${String(step)}`));
  return { pointer: pointerTo(path), message: path.length ? `${field.join('')}: ${message}` : message };
}

const ERRORS_IN_DETAIL = 3;

export function refusalOf(errors: FieldError[], code: ProblemCode = 'invalid-input'): Refusal {
  const shown = errors.slice(0, ERRORS_IN_DETAIL).map((error) => error.message);
  if (errors.length > shown.length) shown.push(`and ${errors.length - shown.length} more`);
  return new Refusal(code, shown.join('; '), errors);
}

export function invalid(path: Path, message: string): Refusal {
  return refusalOf([fieldError(path, message)]);
}

export function infeasible(path: Path, message: string): Refusal {
  return refusalOf([fieldError(path, message)], 'infeasible');
}

export function refuseIfAny(errors: FieldError[]): void {
  if (errors.length > 0) throw refusalOf(errors);
}

export function problemOf(error: unknown): Problem {
  const { code, message, errors } =
    error instanceof Refusal ? error : new Refusal('internal', 'Ballast hit a defect. The log holds the cause.');
  const [status, title] = PROBLEMS[code];
  return { type: `urn:ballast:problem:${code}`, title, status, code, detail: message, ...(errors && { errors }) };
}

/** A decimal as a percentage for messages, without floating-point noise: 0.9 is `90%`. */
export function percent(value: number, digits = 4): string {
  return `${Number((value * 100).toFixed(digits))}%`;
}

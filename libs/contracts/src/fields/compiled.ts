import * as z from 'zod';

/**
 * The schema as generated code, which is several times faster and falls back to the ordinary parser, with its messages,
 * at a fault. Where code may not be generated, as in the console, it is the schema itself.
 */
export function compiled<Schema extends z.ZodType>(schema: Schema): Schema {
  return z.config().jitless ? schema : z.compile(schema);
}

const HOT_AFTER_USES = 3;
const uses = new WeakMap<z.ZodType, { count: number; schema: z.ZodType }>();

/** Compiling takes as long as many parses, so it waits until a schema is used again and again. */
export function compiledOnceHot<Schema extends z.ZodType>(schema: Schema): Schema {
  const use = uses.get(schema) ?? { count: 0, schema };
  if (use.count === 0) uses.set(schema, use);
  if (++use.count === HOT_AFTER_USES) use.schema = compiled(schema);
  return use.schema as Schema;
}

import * as z from 'zod';

/**
 * Who may call a route. `token` is any valid token, with the answer cut down to the caller's funds; `fund` is any token
 * that may read the fund in the path; `analyst` includes administrators.
 */
export type Access = 'public' | 'token' | 'fund' | 'analyst' | 'administrator';

export interface Route {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** With parameters in braces. */
  path: string;
  access: Access;
  summary: string;
  params?: z.ZodObject;
  query?: z.ZodObject;
  /** A document in JSON or YAML, or `file` for bytes of any type. */
  body?: z.ZodType | 'file';
  /** JSON, or else the media types. */
  reply: z.ZodType | string[];
  status?: number;
}

export function route<const Parts extends Omit<Route, 'method' | 'path' | 'access' | 'summary'>>(
  address: `${Route['method']} /${string}`,
  access: Access,
  summary: string,
  parts: Parts,
): Route & Parts {
  const [method, path] = address.split(' ') as [Route['method'], string];
  return { method, path, access, summary, ...parts };
}

export type ReplyTo<R extends Route> = R['reply'] extends z.ZodType ? z.output<R['reply']> : unknown;

export const items = <Item extends z.ZodType>(item: Item) => z.object({ items: z.array(item) });
export const revisionQuery = z.strictObject({ revision: z.coerce.number().int().min(0).optional() });
export const done = z.object({ done: z.literal(true) });

import type { ReplyTo, Route } from '@ballast/contracts/api';
import { Refusal, type Problem } from '@ballast/contracts/problems';
import { CommandFailed } from './output/failure';

export interface Request {
  params?: Record<string, string>;
  query?: Record<string, string | number | boolean | undefined>;
  /** Bytes go as they are, anything else as JSON. */
  body?: unknown;
}

export class ApiClient {
  constructor(
    readonly url: string,
    private readonly token: string,
  ) {}

  static fromSettings(): ApiClient {
    const { BALLAST_URL: url, BALLAST_TOKEN, BALLAST_ADMIN_TOKEN } = process.env;
    const token = BALLAST_TOKEN || BALLAST_ADMIN_TOKEN;
    if (!url) throw new CommandFailed('Set BALLAST_URL to the address that `ballast up` printed.');
    if (!token) throw new CommandFailed('Set BALLAST_TOKEN to your token.');
    return new ApiClient(url.replace(/\/+$/, ''), token);
  }

  async send({ method, path }: Route, { params = {}, query = {}, body }: Request = {}): Promise<Response> {
    const given = Object.entries(query).flatMap(([name, value]): [string, string][] =>
      value === undefined ? [] : [[name, String(value)]],
    );
    const address = path.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(params[name]));
    const response = await fetch(`${this.url}${address}?${new URLSearchParams(given).toString()}`, {
      method,
      headers: { authorization: `Bearer ${this.token}` },
      body: body === undefined || body instanceof Uint8Array ? (body as Uint8Array<ArrayBuffer>) : JSON.stringify(body),
    }).catch((error: Error) => {
      throw new CommandFailed(
        `Ballast cannot be reached at ${this.url}: ${(error.cause instanceof Error ? error.cause : error).message}`,
      );
    });
    if (response.ok) return response;
    if (response.headers.get('content-type')?.includes('problem+json'))
      throw Refusal.from((await response.json()) as Problem);
    throw new CommandFailed(`${this.url} answered ${response.status}. Is that the address of Ballast?`);
  }

  async call<R extends Route>(route: R, request?: Request): Promise<ReplyTo<R>> {
    return (await (await this.send(route, request)).json()) as ReplyTo<R>;
  }
}

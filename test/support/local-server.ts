import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

/** An HTTP server on loopback for the tests of one file. It records every request; `answer` can be replaced. */
export function useLocalServer() {
  const local = { url: '', requests: [], answer: (_request, response): unknown => response.end('{}') };
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    local.requests.push({ path: request.url, headers: request.headers, body: body.toString() });
    local.answer(request, response);
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    local.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return local;
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

/** Stands in for a webhook or a collector: it keeps what is posted to it, and has nothing to fetch. */
export async function startRecorder(port = 0) {
  const posts = [];
  const server = createServer(async (request, response) => {
    if (request.method !== 'POST') return void response.writeHead(503).end();
    const body = await json(request).catch(() => undefined);
    if (body) posts.push({ path: request.url, body });
    response.end('{}');
  }).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    posts,
    alertIds: () => posts.map(({ body }) => body.data.id),
    stop() {
      server.close().closeAllConnections();
    },
  };
}

export const webhookAt = ({ url }) => ({ url: `${url}/alerts`, secret: 'only-for-this-test' });

import { createServer, type AddressInfo } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** The port if it can be listened on, or for 0 some free one. */
export function freePort(port: number, host = LOOPBACK): Promise<number | undefined> {
  return new Promise((resolve) => {
    const server = createServer()
      .once('error', () => resolve(undefined))
      .listen(port, host, () => {
        const { port: bound } = server.address() as AddressInfo;
        server.close(() => resolve(bound));
      });
  });
}

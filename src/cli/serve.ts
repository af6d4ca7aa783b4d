import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const HOST = '127.0.0.1';
const USUAL_PORT = 4173;

/** Serves the built app to this machine alone. With no port given, it takes any if the usual one is busy. */
export async function serve(folder: URL, port?: number): Promise<void> {
  const server = createServer(sirv(fileURLToPath(folder), { etag: true, maxAge: 0 }));
  const listen = (on: number): Promise<unknown> => once(server.listen(on, HOST), 'listening');
  await listen(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${error.code})`;
    throw new Error(`Port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`);
  });
  console.log(`Pólya Explorer is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}

import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';

/** Below the 30 s after which Kubernetes kills a process. */
const DRAIN_MS = 20_000;
const SWEEP_MS = 50;

/** Call it before the app listens. What it returns closes the app, once the requests in hand are answered. */
export function prepareDrain(app: FastifyInstance): () => Promise<void> {
  const { server } = app;
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))));

  // Node closes only the connections that are idle when it is asked; the others would be kept alive after their answers.
  const sweep = (): void => {
    server.closeIdleConnections();
    // Browsers and load balancers open connections ahead of need, and Node counts those as busy.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  };
  return async () => {
    const sweeping = setInterval(sweep, SWEEP_MS);
    const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS);
    try {
      await app.close();
    } finally {
      clearInterval(sweeping);
      clearTimeout(deadline);
    }
  };
}

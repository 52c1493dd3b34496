import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'font'].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Serves the built console at `/`, with one route for each file that the folder holds now, and for nothing else.
 * The page may call this server and `providerOrigins`, and no other. */
export async function serveConsole(
  app: FastifyInstance,
  folder: string | undefined,
  providerOrigins: () => string[],
): Promise<void> {
  if (folder === undefined || !existsSync(join(folder, 'index.html'))) {
    app.get('/', { config: { public: true } }, (_request, reply) => reply.redirect('docs'));
    return;
  }
  await app.register(async (scope) => {
    scope.addHook('onRoute', (route) => {
      route.config = { ...route.config, public: true };
    });
    scope.addHook('onSend', (request, reply, _payload, done) => {
      reply.headers({
        'content-security-policy': `${POLICY}; ${["connect-src 'self'", ...providerOrigins()].join(' ')}`,
        'x-content-type-options': 'nosniff',
        'referrer-policy': 'no-referrer',
        // Assets carry their content's hash in their names.
        'cache-control': request.url.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      });
      done();
    });
    await scope.register(fastifyStatic, { root: folder, wildcard: false, decorateReply: false });
  });
}

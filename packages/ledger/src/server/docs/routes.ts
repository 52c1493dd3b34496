import { createHash } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { openApiDocument } from './openapi.ts';
import { docsPage, STYLE } from './page.ts';

/** Both are made on first use: most processes, such as one run of the CLI, never serve them. */
export function docsRoutes(app: FastifyInstance): void {
  let document: string | undefined;
  let page: string | undefined;

  app.get('/openapi.json', { config: { public: true } }, (_request, reply) => {
    reply.type('application/json; charset=utf-8');
    return (document ??= JSON.stringify(openApiDocument()));
  });

  app.get('/docs', { config: { public: true } }, (_request, reply) => {
    const style = `'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`;
    reply.type('text/html; charset=utf-8');
    reply.header('content-security-policy', `default-src 'none'; style-src ${style}; frame-ancestors 'none'`);
    return (page ??= docsPage());
  });
}

import { createReadStream, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { FastifyInstance } from 'fastify';
import { openApiDocument } from './openapi.ts';
import { docsPage, PAGE_POLICY } from './page.ts';

const PUBLIC = { config: { public: true } };
const SWAGGER_UI = { 'swagger-ui.css': 'text/css', 'swagger-ui-bundle.js': 'text/javascript' };

export function docsRoutes(app: FastifyInstance): void {
  // The document is made on first use, because most servers are never asked for it.
  let document: string | undefined;
  app.get('/openapi.json', PUBLIC, (_request, reply) => {
    reply.type('application/json; charset=utf-8');
    return (document ??= JSON.stringify(openApiDocument()));
  });

  app.get('/docs', PUBLIC, (_request, reply) =>
    reply.type('text/html; charset=utf-8').header('content-security-policy', PAGE_POLICY).send(docsPage()),
  );

  for (const [name, type] of Object.entries(SWAGGER_UI)) {
    app.get(`/docs/${name}`, PUBLIC, (_request, reply) =>
      reply
        .type(`${type}; charset=utf-8`)
        .header('cache-control', 'public, max-age=3600')
        .send(createReadStream(swaggerUiFile(name))),
    );
  }
}

/** The build copies these files beside the program. Run from source, they are in node_modules. */
function swaggerUiFile(name: string): string {
  const built = fileURLToPath(new URL(`./swagger-ui/${name}`, import.meta.url));
  return existsSync(built) ? built : createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`);
}

import { createHash } from 'node:crypto';
import { PROBLEMS, type ProblemCode } from '@permledger/domain';
import { STATUS_OF } from '@permledger/http';

const STYLE = `
body { margin: 0; font: 14px/1.5 system-ui, sans-serif; color: #3b4151 }
#errors { max-width: 1420px; margin: auto; padding: 20px }
#errors table { border-collapse: collapse }
#errors :is(td, th) { padding: .3rem .75rem .3rem 0; border-top: 1px solid #ddd; text-align: left; vertical-align: top }
#errors tr:target { background: #fc04 }`;

// The routes are drawn above the errors, so a link to an error has to be followed again once they are there.
const SCRIPT = `SwaggerUIBundle({
  url: 'openapi.json', dom_id: '#routes', tagsSorter: 'alpha', defaultModelRendering: 'model',
  onComplete: () => requestAnimationFrame(() => document.querySelector(':target')?.scrollIntoView()),
});`;

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The page loads nothing from another origin, and sends requests only to this server. */
export const PAGE_POLICY: string = [
  "default-src 'none'",
  `script-src 'self' ${hashOf(SCRIPT)}`,
  `style-src 'self' ${hashOf(STYLE)}`,
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Swagger UI on the OpenAPI document, followed by the error codes, to which each problem's `type` links. */
export function docsPage(): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>permledger API</title>
<link rel="stylesheet" href="docs/swagger-ui.css">
<style>${STYLE}</style>
<noscript>The routes need JavaScript here. They are also in <a href="openapi.json">openapi.json</a>.</noscript>
<div id="routes"></div>
<section id="errors"><h2>Errors</h2>
<table><tr><th>Code<th>Status<th>Meaning<th>What to do
${(Object.keys(PROBLEMS) as ProblemCode[]).map(problemRow).join('\n')}
</table></section>
<script src="docs/swagger-ui-bundle.js"></script>
<script>${SCRIPT}</script>
</html>`;
}

function problemRow(code: ProblemCode): string {
  const [meaning, remedy] = PROBLEMS[code];
  return `<tr id="${code}"><td><code>${code}</code><td>${STATUS_OF[code]}<td>${prose(meaning)}<td>${prose(remedy)}`;
}

function prose(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return escaped.replaceAll(/`([^`]+)`/g, '<code>$1</code>');
}

import { type Route, ROUTE_TABLE } from '@permledger/api';
import { PROBLEMS, type ProblemCode } from '@permledger/domain';
import { STATUS_OF } from '@permledger/http';
import { INTRODUCTION, jsonSchemaOf, mediaTypeOf, parametersOf, type Schema } from './openapi.ts';

export const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
body { display: grid; grid-template-columns: 20rem minmax(0, 56rem); gap: 2rem; margin: 0 }
nav { position: sticky; top: 0; height: 100vh; overflow: auto; padding: 1rem; box-sizing: border-box; font-size: .875rem }
nav a { display: block; text-decoration: none }
nav h2 { margin: 1rem 0 0; font-size: 1rem }
main { padding: 1rem }
section, td { border-top: 1px solid #8886 }
td, th { padding: .3rem .75rem .3rem 0; text-align: left; vertical-align: top }
table { border-collapse: collapse }
ul { margin: .25rem 0; padding-left: 1.25rem }
summary { cursor: pointer }
small { opacity: .8 }
tr:target { background: #fc04 }
@media (max-width: 60rem) { body { display: block } nav { position: static; height: auto } }`;

/** The reference, as one page of plain HTML. It runs no script and loads nothing. */
export function docsPage(): string {
  const tags = [...new Set(ROUTE_TABLE.map(([, route]) => route.tag))].sort();
  const under = (tag: string): typeof ROUTE_TABLE => ROUTE_TABLE.filter(([, route]) => route.tag === tag);
  const links = tags.map(
    (tag) => `<h2>${escape(tag)}</h2>${join(under(tag), ([name, route]) => `<a href="#${name}">${title(route)}</a>`)}`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>permledger API</title>
<style>${STYLE}</style>
<nav>${links.join('')}<h2><a href="#errors">Errors</a></h2></nav>
<main>
<h1>permledger API</h1>
<p>${escape(INTRODUCTION)} Tools can read <a href="openapi.json">openapi.json</a>.</p>
${join(tags, (tag) => `<h2>${escape(tag)}</h2>${join(under(tag), ([name, route]) => section(name, route))}`)}
<h2 id="errors">Errors</h2>
<table><tr><th>Code<th>Status<th>Meaning<th>What to do${join(Object.keys(PROBLEMS) as ProblemCode[], problemRow)}</table>
</main>
</html>`;
}

function section(name: string, route: Route): string {
  const parameters = join(parametersOf(route), (parameter) =>
    member(parameter.name, { ...parameter.schema, description: parameter.description }, parameter.required),
  );
  return `<section id="${name}"><h3>${title(route)}</h3>
<p>${prose(`${route.summary}. ${route.description ?? ''}${route.public ? ' Needs no token.' : ''}`)}</p>
${parameters && `<h4>Parameters</h4><ul>${parameters}</ul>`}
${route.body ? `<h4>Body</h4>${membersOf(jsonSchemaOf(route.body, 'input'))}` : ''}
<h4>Answer <small>${mediaTypeOf(route)}</small></h4>${membersOf(jsonSchemaOf(route.answer, 'output'))}</section>`;
}

function membersOf(schema: Schema): string {
  if (schema.items) return membersOf(schema.items as Schema);
  const shapes = variantsOf(schema).filter((variant) => variant.properties ?? variant.items);
  if (shapes.length > 1) {
    return join(
      shapes,
      (shape) => `<details><summary>${escape(labelOf(shape))}</summary>${membersOf(shape)}</details>`,
    );
  }
  if (shapes[0]) return membersOf(shapes[0]);
  const members = join(Object.entries(schema.properties ?? {}), ([name, property]) =>
    member(name, property as Schema, schema.required?.includes(name) ?? false),
  );
  return members && `<ul>${members}</ul>`;
}

function member(name: string, schema: Schema, required: boolean): string {
  const absence = schema.default === undefined ? ', optional' : `, default ${JSON.stringify(schema.default)}`;
  const type = escape(typeOf(schema) + (required ? '' : absence));
  return `<li><code>${escape(name)}</code> <small>${type}</small> ${prose(schema.description ?? '')}${membersOf(schema)}`;
}

function typeOf(schema: Schema): string {
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
  if (schema.items) return `array of ${typeOf(schema.items as Schema)}`;
  const variants = new Set(variantsOf(schema).map(typeOf));
  return variants.size > 0 ? [...variants].join(' | ') : (schema.format ?? String(schema.type ?? 'any'));
}

function variantsOf(schema: Schema): Schema[] {
  return schema.oneOf ?? schema.anyOf ?? [];
}

function labelOf(variant: Schema): string {
  const tag = Object.values(variant.properties ?? {}).find((property) => (property as Schema).const !== undefined);
  const name = String((tag as Schema | undefined)?.const ?? typeOf(variant));
  return variant.description ? `${name}: ${variant.description}` : name;
}

function problemRow(code: ProblemCode): string {
  const [meaning, remedy] = PROBLEMS[code];
  return `<tr id="${code}"><td><code>${code}</code><td>${STATUS_OF[code]}<td>${prose(meaning)}<td>${prose(remedy)}`;
}

function title(route: Route): string {
  return `<code>${route.method} ${escape(route.path)}</code>`;
}

function join<Item>(items: readonly Item[], render: (item: Item) => string): string {
  return items.map(render).join('');
}

function prose(text: string): string {
  return escape(text).replaceAll(/`([^`]+)`/g, '<code>$1</code>');
}

function escape(text: string): string {
  return text.replaceAll(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

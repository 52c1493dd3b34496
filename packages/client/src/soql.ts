import { unexpectedAnswer } from './errors.ts';
import { pathSegment } from './request.ts';
import type { Transport } from './transport.ts';
import type { SoqlAnswer, SoqlColumn, SoqlOptions } from './types.ts';

function queryPath(soql: string, { at, all }: SoqlOptions): string {
  const prefix = at === undefined ? '' : `/at/${pathSegment('point', at)}`;
  return `${prefix}/services/data/v62.0/${all ? 'queryAll' : 'query'}?q=${encodeURIComponent(soql)}`;
}

export async function queryColumns(transport: Transport, soql: string, options: SoqlOptions): Promise<SoqlColumn[]> {
  const path = `${queryPath(soql, options)}&columns=true`;
  const answer: { columnMetadata: SoqlColumn[] } = await transport.json(
    { method: 'GET', path, repeatable: true },
    options,
  );
  return answer.columnMetadata;
}

export async function* queryPages(
  transport: Transport,
  soql: string,
  options: SoqlOptions,
): AsyncGenerator<SoqlAnswer, void> {
  let path: string | undefined = queryPath(soql, options);
  while (path !== undefined) {
    // Anything but a path could take the token to another host.
    if (!path.startsWith('/')) throw unexpectedAnswer(transport.url, 200, 'named a next page elsewhere');
    const page: SoqlAnswer = await transport.send(
      { method: 'GET', path, repeatable: true },
      options,
      async (response) => {
        const answer = await transport.readJson<SoqlAnswer>(response);
        const notes = response.headers.get('permledger-notes');
        return notes === null ? answer : { ...answer, notes: JSON.parse(notes) as SoqlAnswer['notes'] };
      },
    );
    yield page;
    path = page.nextRecordsUrl;
  }
}

export async function query(transport: Transport, soql: string, options: SoqlOptions): Promise<SoqlAnswer> {
  const pages: SoqlAnswer[] = [];
  for await (const page of queryPages(transport, soql, options)) pages.push(page);
  return {
    ...pages.at(-1),
    totalSize: pages[0]?.totalSize ?? 0,
    done: true,
    records: pages.flatMap((page) => page.records),
  };
}

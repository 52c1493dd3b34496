import { unexpectedAnswer } from './errors.ts';
import { pathSegment } from './request.ts';
import type { Transport } from './transport.ts';
import type { SoqlAnswer, SoqlOptions } from './types.ts';

const QUERY_PATH = '/services/data/v62.0/query';

export async function* queryPages(
  transport: Transport,
  soql: string,
  options: SoqlOptions,
): AsyncGenerator<SoqlAnswer, void> {
  const prefix = options.at === undefined ? '' : `/at/${pathSegment('point', options.at)}`;
  let path: string | undefined = `${prefix}${QUERY_PATH}?q=${encodeURIComponent(soql)}`;
  while (path !== undefined) {
    // Anything but a path could take the token to another host.
    if (!path.startsWith('/')) throw unexpectedAnswer(transport.url, 200, 'named a next page elsewhere');
    const page: SoqlAnswer = await transport.json({ method: 'GET', path, repeatable: true }, options);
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

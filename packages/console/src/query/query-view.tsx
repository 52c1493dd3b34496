import { Button, Group, Kbd, Text, Textarea } from '@mantine/core';
import { getHotkeyHandler } from '@mantine/hooks';
import { type CallOptions, type Client, type Columns, type SoqlLine, soqlTable, tableOf } from '@permledger/client';
import { Play } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useAtMoment } from '../ledger/use-read.ts';
import { setParams, useParam } from '../location/use-address.ts';
import { Page } from '../shell/page.tsx';
import { type Stamp, withNote } from '../states/answer.ts';
import { Empty } from '../states/empty.tsx';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { count } from '../words.ts';
import { EXAMPLES } from './examples.ts';

const MOST_RECORDS = 50_000;

interface Result extends Stamp {
  readonly rows: SoqlLine[];
  readonly columns: Columns<SoqlLine>;
}

async function run(client: Client, soql: string, at: string | undefined, options: CallOptions): Promise<Result> {
  const records: Record<string, unknown>[] = [];
  let totalSize = 0;
  let notes: Stamp['notes'];
  // Salesforce's answers name no position, so the moment is settled first.
  const { position, instant } = await client.timeline({ at, buckets: 1 }, options);
  const asked = { ...options, at: at ?? instant };
  for await (const page of client.queryPages(soql, asked)) {
    totalSize = page.totalSize;
    notes ??= page.notes;
    records.push(...page.records);
    if (records.length >= MOST_RECORDS) break;
  }
  const result = {
    position,
    instant,
    notes,
    ...soqlTable(await client.queryColumns(soql, asked), { records, totalSize }),
  };
  if (records.length < MOST_RECORDS || records.length === totalSize) return result;
  const shown = `${records.length.toLocaleString('en')} of ${count(totalSize, 'record')}`;
  return withNote(result, `These are only the first ${shown}. Narrow the query, or run it with "permledger query".`);
}

export function QueryView(): ReactNode {
  const soql = useParam('q');
  const [draft, setDraft] = useState<{ text: string; over: string | undefined }>();
  // Going back to an earlier query shows that query, not what was typed over a later one.
  const text = draft && draft.over === soql ? draft.text : (soql ?? '');
  const query = useAtMoment(soql === undefined ? undefined : ['soql', soql], (client, at, options) =>
    run(client, soql ?? '', at, options),
  );

  function submit(q: string): void {
    setDraft(undefined);
    if (q !== soql) setParams({ q: q.trim(), 'results.filter': undefined });
    else void query.refetch();
  }

  return (
    <Page title="Query" subtitle="SOQL over the permission objects, as they stood at the chosen moment.">
      <Textarea
        aria-label="SOQL"
        placeholder="SELECT Username FROM User WHERE IsActive = true"
        rows={4}
        resize="vertical"
        spellCheck={false}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
        value={text}
        onChange={(event) => setDraft({ text: event.currentTarget.value, over: soql })}
        onKeyDown={getHotkeyHandler([['mod+Enter', () => submit(text)]])}
      />
      <Group gap="xs">
        <Button size="xs" leftSection={<Play size={14} />} disabled={text.trim() === ''} onClick={() => submit(text)}>
          Run
        </Button>
        <Text size="xs" c="dimmed" ml="xs">
          Examples
        </Text>
        <Group gap={6} role="group" aria-label="Examples">
          {EXAMPLES.map((example) => (
            <Button
              key={example.title}
              size="compact-xs"
              radius="xl"
              variant="default"
              fw={400}
              onClick={() => submit(example.soql)}
            >
              {example.title}
            </Button>
          ))}
        </Group>
      </Group>
      {soql === undefined ? (
        <Empty>
          Choose an example, or write a query and press <Kbd size="xs">Ctrl</Kbd> <Kbd size="xs">Enter</Kbd>.
        </Empty>
      ) : (
        <Loaded query={query}>{(result) => <Records result={result} />}</Loaded>
      )}
    </Page>
  );
}

function Records({ result: { rows, columns } }: { result: Result }): ReactNode {
  const shown = useMemo(
    () =>
      Object.entries(columns).map(([header, cell]): Column<SoqlLine> => ({
        header,
        value: (line) => {
          const value = cell(line) ?? '';
          return typeof value === 'boolean' ? String(value) : value;
        },
      })),
    [columns],
  );
  return (
    <DataTable
      id="results"
      label="Query results"
      rows={rows}
      columns={shown}
      csv={(lines) => tableOf(lines, columns)}
      empty="No record matches at this moment."
    />
  );
}

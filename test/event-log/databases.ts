import { randomUUID } from 'node:crypto';
import pg from 'pg';

export async function sql(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text).finally(() => client.end());
}

export async function newDatabase(serverUrl: string, options = '') {
  const url = new URL(serverUrl);
  url.pathname = `log_${randomUUID().slice(0, 8)}`;
  await sql(serverUrl, `CREATE DATABASE ${url.pathname.slice(1)} ${options}`);
  return url.href;
}

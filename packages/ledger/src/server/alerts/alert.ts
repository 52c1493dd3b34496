import { hash } from 'node:crypto';

export const ALERT_TYPES = [
  'violation.started',
  'violation.ended',
  'chain.broken',
  'checkpoint.conflict',
  'log.rolled_back',
  'sync.stale',
  'sync.resumed',
] as const;
export type AlertType = (typeof ALERT_TYPES)[number];

/** The body of a Standard Webhook. */
export interface Alert {
  readonly type: AlertType | 'alerts.test';
  readonly timestamp: string;
  readonly data: { readonly org: string; readonly summary: string; readonly [field: string]: unknown };
}

export interface Message {
  /** The same on every try, and on every server that finds the same thing in the log. */
  readonly id: string;
  readonly body: string;
}

const LINES_FOR_SLACK = 10;

/** A receiver of the standard form gets each alert by itself. Slack takes about one message a second, so it gets them summed up. */
export function messagesOf(alerts: readonly Alert[], format: 'standard' | 'slack'): Message[] {
  const bodies = alerts.map((alert) => JSON.stringify(alert));
  if (format === 'standard') return bodies.map((body) => ({ id: idOf(body), body }));
  if (alerts.length === 0) return [];
  const lines = alerts
    .slice(0, LINES_FOR_SLACK)
    .map(({ data }) => `[${data.org}] ${data.summary}`.replace(/\p{Cc}/gu, ' '));
  if (alerts.length > lines.length) lines.push(`And ${alerts.length - lines.length} more.`);
  // Slack reads these three as the start of a link, a mention or an entity.
  const text = lines.join('\n').replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return [{ id: idOf(bodies.join()), body: JSON.stringify({ text, mrkdwn: false, unfurl_links: false }) }];
}

function idOf(content: string): string {
  return `msg_${hash('sha256', content, 'hex').slice(0, 32)}`;
}

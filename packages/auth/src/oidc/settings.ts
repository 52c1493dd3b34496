import { readFileSync } from 'node:fs';
import { isLoopback, issuerUrl, LedgerError, messageOf } from '@permledger/domain';
import { z } from 'zod';

/** Anyone on the way of plain HTTP could swap a provider's keys for their own. */
export function isSafeUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname } = new URL(text);
  return protocol === 'https:' || (protocol === 'http:' && isLoopback(hostname));
}

const name = z.string().min(1).max(500);

const provider = z
  .strictObject({
    issuer: issuerUrl.refine(isSafeUrl, 'must begin with https://, unless it is on this machine'),
    audience: name,
    org: name.optional(),
    label: name.optional(),
    consoleClientId: name.optional(),
    cliClientId: name.optional(),
    scope: name.refine((scope) => scope.split(' ').includes('openid'), 'must include openid').default('openid'),
    parameters: z.record(name, name).optional(),
    subjectClaim: z.enum(['sub', 'oid', 'uid']).default('sub'),
    allowUntypedTokens: z.boolean().default(false),
  })
  .refine((each) => !each.allowUntypedTokens || ![each.consoleClientId, each.cliClientId].includes(each.audience), {
    path: ['audience'],
    message: 'must not be a client id under allowUntypedTokens, or ID tokens would pass as access tokens',
  });

/** A provider whose access tokens for one audience are accepted in one org. */
export type ProviderSettings = z.output<typeof provider> & { readonly org: string };

/** `source` is JSON, or the path of a file that holds it: one provider, or a list of them. */
export function readProviders(source: string, defaultOrg: string): ProviderSettings[] {
  const given = jsonOf(source);
  const parsed = z
    .array(provider)
    .min(1)
    .safeParse(Array.isArray(given) ? given : [given]);
  if (!parsed.success) throw invalid(parsed.error.issues.map(issueInWords).join('; '));
  const providers = parsed.data.map((each) => ({ ...each, org: each.org ?? defaultOrg }));
  for (const each of providers) {
    if (providers.find(({ issuer, audience }) => issuer === each.issuer && audience === each.audience) === each)
      continue;
    throw invalid(`${each.issuer} has the audience ${each.audience} twice. Give each org an audience of its own`);
  }
  return providers;
}

function jsonOf(source: string): unknown {
  try {
    return JSON.parse(/^\s*[[{]/.test(source) ? source : textOf(readFileSync(source)));
  } catch (error) {
    throw invalid(messageOf(error));
  }
}

/** Windows PowerShell saves UTF-16. The decoder drops a byte order mark. */
function textOf(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}

function issueInWords({ path: [index, ...field], message }: z.core.$ZodIssue): string {
  const place = typeof index === 'number' ? [`provider ${index + 1}`, ...field.map(String)].join(', ') : 'the list';
  return `${place}: ${message}`;
}

function invalid(fault: string): LedgerError {
  return new LedgerError('INVALID_CONFIGURATION', `--oidc cannot be used: ${fault}. See docs/sign-in.md.`);
}

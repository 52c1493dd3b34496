import { foldName, LedgerError, LIMITS, messageOf, policyFields, quoted, validate } from '@permledger/domain';
import { parse } from 'yaml';
import { z } from 'zod';
import { decodeText } from '../files/decode.ts';

const policyFile = z.strictObject({ policies: z.array(z.strictObject(policyFields)).min(1).max(LIMITS.policies) });

/** A file of policies, in YAML or in JSON, which YAML includes. A bare list will do for `policies`. */
export function readPolicyFile(file: string, bytes: Buffer, encoding?: string): z.infer<typeof policyFile>['policies'] {
  const text = decodeText(file, bytes, encoding);
  try {
    const content: unknown = parse(text);
    const { policies } = validate(policyFile, Array.isArray(content) ? { policies: content } : content);
    const names = policies.map(({ name }) => foldName(name));
    const twice = policies.find(({ name }, index) => names.indexOf(foldName(name)) < index);
    if (twice) throw new Error(`the policy ${quoted(twice.name)} is defined twice.`);
    return policies;
  } catch (error) {
    throw new LedgerError('INVALID_FILE', `${file}: ${messageOf(error)}`, { file });
  }
}

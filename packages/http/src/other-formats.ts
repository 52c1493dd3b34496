import type { Problem } from '@permledger/api';
import type { FastifyInstance } from 'fastify';
import { problemOf, setProblemHeaders } from './problems.ts';

/** `problem` is the failure as the ledger would report it; asking for it logs an error that the ledger does not know. */
export type ErrorFormat = (
  error: unknown,
  problem: () => Problem,
) => { readonly status: number; readonly body: unknown };

/**
 * Formats the errors of a scope's routes for another API, such as Salesforce's. Headers such as Retry-After are kept.
 */
export function formatErrors(scope: FastifyInstance, format: ErrorFormat): void {
  scope.setErrorHandler((error, request, reply) => {
    const { status, body } = format(error, () => {
      const problem = problemOf(error, request);
      setProblemHeaders(reply, problem);
      return problem;
    });
    void reply.code(status).header('cache-control', 'no-store').send(body);
  });
}

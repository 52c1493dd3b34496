import { formatInstant, type Moment, validate } from '@permledger/domain';
import { orgIdOf } from '@permledger/domain/org';
import { credentialOf } from '@permledger/http';
import {
  aliasesIn,
  baseOf,
  type Login,
  type Question,
  readerOf,
  type RequestContext,
  SalesforceError,
  Schema,
  userPermissionsAt,
} from '@permledger/salesforce';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Projector } from '../projector.ts';
import type { View } from '../reading/view.ts';
import { notesHeader, queryNotes } from './query-notes.ts';

const parameters = z.record(z.string(), z.string());

/** One read through Salesforce's API. */
export class SalesforceRead {
  readonly request: FastifyRequest;
  readonly view: View;
  readonly #reply: FastifyReply;
  readonly #projector: Projector;

  static async begin(projector: Projector, request: FastifyRequest, reply: FastifyReply): Promise<SalesforceRead> {
    const { point } = request.params as { point?: string };
    return new SalesforceRead(projector, request, reply, await projector.read(credentialOf(request), { at: point }));
  }

  constructor(projector: Projector, request: FastifyRequest, reply: FastifyReply, view: View) {
    this.request = request;
    this.view = view;
    this.#reply = reply;
    this.#projector = projector;
    this.#stamp(view.moment);
  }

  get base(): string {
    return baseOf(this.path('version'));
  }

  get reader(): RequestContext['reader'] {
    return readerOf(this.view.state, this.view.caller, this.view.present);
  }

  get schema(): Schema {
    return new Schema(userPermissionsAt(this.view.state, this.view.moment.position));
  }

  get login(): Login {
    const { headers, host, protocol } = this.request;
    const point = this.path('point');
    // Clients send their token to this address, so behind a proxy that ends TLS it must not fall back to http.
    const scheme = headers['x-forwarded-proto'] === 'https' ? 'https' : protocol;
    const instanceUrl = `${scheme}://${host}${point && `/at/${encodeURIComponent(point)}`}`;
    return { instanceUrl, orgId: orgIdOf(this.view.state) ?? '', user: this.view.caller };
  }

  path(name: string): string {
    return (this.request.params as Record<string, string | undefined>)[name] ?? '';
  }

  parameter(name: string): string | undefined {
    return validate(parameters, { ...(this.request.query as object) })[name];
  }

  requiredParameter(name: string): string {
    const value = this.parameter(name);
    if (value === undefined) throw new SalesforceError('MISSING_ARGUMENT', `The parameter ${name} is missing.`);
    return value;
  }

  /** The answer arrives as bytes, so that a large one costs the main thread next to nothing. */
  async ask(question: Question, moment: Moment = this.view.moment): Promise<Buffer> {
    const { state } = this.view;
    const json = await this.#projector.records.ask(this.view, question, {
      moment: moment === this.view.moment ? moment : this.view.pin(moment),
      base: this.base,
      reader: this.reader,
      userPermissions: userPermissionsAt(state, moment.position),
      aliases: aliasesIn(state, JSON.stringify(question), moment.position),
    });
    const notes = [...queryNotes(state, question, moment), ...this.view.timeNotes()];
    if (notes.length > 0) this.#reply.header('permledger-notes', notesHeader(notes));
    this.#stamp(moment).type('application/json; charset=utf-8');
    return Buffer.from(json.buffer, json.byteOffset, json.byteLength);
  }

  /** Salesforce's shapes have no place for the moment of an answer, so it travels in headers. */
  #stamp({ position, instant }: Moment): FastifyReply {
    return this.#reply.headers({
      'cache-control': 'no-store',
      'permledger-position': position,
      'permledger-instant': formatInstant(instant),
    });
  }
}

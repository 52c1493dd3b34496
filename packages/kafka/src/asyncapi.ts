import { commandRequest, EVENT_TYPES, type EventType, publicSchema } from '@permledger/domain';
import { z } from 'zod';
import { accessChanged } from './messages/access-changed.ts';
import { cloudEvent, STRUCTURED_JSON } from './messages/cloud-event.ts';
import { cloudEventType, eventAttributes, publishedEnvelope } from './messages/event.ts';
import { deadLetterMessage, resultMessage } from './messages/outcome.ts';
import { topicsOf } from './topics.ts';

type Json = Record<string, unknown>;

const BINARY_HEADERS = z.looseObject(
  Object.fromEntries(Object.entries(cloudEvent.shape).map(([name, schema]) => [`ce_${name}`, schema])),
);
const COMMAND_REQUEST = { $ref: '#/components/schemas/CommandRequest' };

/** The AsyncAPI 3 description of an org's topics, from the schemas that read and write them. */
export function asyncApiDocument(): Json {
  const topics = topicsOf('{org}');
  const structured = jsonSchema(cloudEvent);
  const channels = {
    commands: channel(topics.commands, 'Requests, run as the user named by `permledger kafka setup`.', {
      Plain: { summary: 'The body of POST /v1/commands', payload: COMMAND_REQUEST },
      BinaryCloudEvent: {
        summary: 'The same body in a binary-mode CloudEvent',
        headers: jsonSchema(BINARY_HEADERS),
        payload: COMMAND_REQUEST,
      },
      StructuredCloudEvent: {
        summary: 'The same body as the data of a structured CloudEvent',
        contentType: STRUCTURED_JSON,
        payload: { allOf: [structured, { type: 'object', properties: { data: COMMAND_REQUEST } }] },
      },
    }),
    results: channel(topics.results, "Each request's outcome, keyed by its id, at least once.", {
      Result: { correlationId: { location: '$message.payload#/id' }, payload: jsonSchema(resultMessage) },
    }),
    deadLetters: channel(topics.deadLetters, 'Messages that are no valid request, with the reason.', {
      DeadLetter: { payload: jsonSchema(deadLetterMessage) },
    }),
    events: channel(
      topics.events,
      'Every event, in log order, at least once. Deduplicate by `position`.',
      Object.fromEntries(
        EVENT_TYPES.map((type) => [type, { contentType: STRUCTURED_JSON, payload: eventSchema(type) }]),
      ),
    ),
    changes: channel(
      topics.changes,
      'With `serve --kafka-changes`: what each commit changed for each user, in log order, at least once.',
      {
        AccessChanged: { contentType: STRUCTURED_JSON, payload: jsonSchema(accessChanged) },
      },
    ),
  };
  return {
    asyncapi: '3.0.0',
    info: { title: 'permledger', version: '1', description: "The ledger's Kafka topics. Each org has its own." },
    defaultContentType: 'application/json',
    channels,
    operations: {
      receiveCommands: operation('receive', 'commands'),
      sendResults: operation('send', 'results'),
      sendDeadLetters: operation('send', 'deadLetters'),
      sendEvents: operation('send', 'events'),
      sendChanges: operation('send', 'changes'),
    },
    components: { schemas: { CommandRequest: jsonSchema(commandRequest) } },
  };
}

function channel(address: string, description: string, messages: Json): Json {
  return { address, description, parameters: { org: { description: "The org's name, in lower case" } }, messages };
}

function operation(action: 'send' | 'receive', name: string): Json {
  return { action, channel: { $ref: `#/channels/${name}` } };
}

function eventSchema(type: EventType): Json {
  const data = publicSchema(type);
  return jsonSchema(
    eventAttributes.extend({
      type: z.literal(cloudEventType(type)),
      data: publishedEnvelope.extend({ type: z.literal(type), data }).optional(),
    }),
  );
}

/** Uses the input form of the schema, which allows unknown members, so that messages can gain fields later. */
function jsonSchema(schema: z.ZodType): Json {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { target: 'draft-7', io: 'input' });
  return rest;
}

import { createRequire } from 'node:module';
import type { ExpectedRevision, StoredEvent } from './streams.ts';

// The client's own generated stubs and messages. They are CommonJS, with exports that only `require` can see.
const require = createRequire(import.meta.url);
const generated = (name: string) => require(`@eventstore/db-client/generated/${name}.js`);
export const pb = {
  ...generated('shared_pb'),
  ...generated('streams_pb'),
  ...generated('streams_grpc_pb'),
  ...generated('gossip_pb'),
  ...generated('gossip_grpc_pb'),
  ...generated('serverfeatures_pb'),
  ...generated('serverfeatures_grpc_pb'),
  ...generated('status_pb'),
  ...require('google-protobuf/google/protobuf/any_pb.js'),
};

export const streamNameOf = (options): string =>
  Buffer.from(options.getStreamIdentifier().getStreamName_asU8()).toString();
export const identifier = (name: string) => new pb.StreamIdentifier().setStreamName(Buffer.from(name));

/** Append and BatchAppend have different names for a numeric revision. */
export function expectedOf(options): ExpectedRevision {
  if (options.hasNoStream()) return 'no_stream';
  if (options.hasStreamExists()) return 'stream_exists';
  return options.hasAny() ? 'any' : Number(options.getRevision?.() ?? options.getStreamPosition());
}

export function eventOf(proposed): StoredEvent {
  return {
    id: proposed.getId().getString(),
    type: proposed.getMetadataMap().get('type'),
    contentType: proposed.getMetadataMap().get('content-type'),
    data: proposed.getData_asU8(),
    metadata: proposed.getCustomMetadata_asU8(),
  };
}

export function eventMessage(stream: string, revision: number, event: StoredEvent) {
  const recorded = new pb.ReadResp.ReadEvent.RecordedEvent()
    .setId(new pb.UUID().setString(event.id))
    .setStreamIdentifier(identifier(stream))
    .setStreamRevision(String(revision))
    .setData(event.data)
    .setCustomMetadata(event.metadata);
  recorded.getMetadataMap().set('type', event.type).set('content-type', event.contentType).set('created', '0');
  return new pb.ReadResp().setEvent(new pb.ReadResp.ReadEvent().setEvent(recorded));
}

/** Sets the revisions on either kind of `WrongExpectedVersion` message. */
export function conflictMessage(message, expected: ExpectedRevision, current: number) {
  if (current < 0) message.setCurrentNoStream(new pb.Empty());
  else (message.setCurrentRevision ?? message.setCurrentStreamRevision).call(message, String(current));
  if (expected === 'no_stream') return message.setExpectedNoStream(new pb.Empty());
  if (expected === 'stream_exists') return message.setExpectedStreamExists(new pb.Empty());
  if (expected === 'any') return message.setExpectedAny(new pb.Empty());
  return (message.setExpectedRevision ?? message.setExpectedStreamPosition).call(message, String(expected));
}

export function batchError(code: number, typeName: string, detail) {
  const details = new pb.Any();
  details.pack(detail.serializeBinary(), `event_store.client.${typeName}`);
  return new pb.Status().setCode(code).setDetails(details);
}

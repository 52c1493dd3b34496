import { randomUUID } from 'node:crypto';
import { Metadata, status } from '@grpc/grpc-js';
import type { EventStoreStandIn } from './stand-in.ts';
import type { Stream, StoredEvent } from './streams.ts';
import {
  batchError,
  conflictMessage,
  eventMessage,
  eventOf,
  expectedOf,
  identifier,
  pb,
  streamNameOf,
} from './wire.ts';

function failure(code: status, details: string, trailers: Record<string, string> = {}) {
  const metadata = new Metadata();
  for (const [key, value] of Object.entries(trailers)) metadata.set(key, value);
  return { code, details, metadata };
}

const deleted = (stream: string) =>
  failure(status.FAILED_PRECONDITION, 'Stream deleted', { exception: 'stream-deleted', 'stream-name': stream });

/** `event_store.client.streams.Streams`, as one node of the cluster serves it. */
export function streamsService(cluster: EventStoreStandIn, node: number) {
  const refusalOf = (call) => {
    if (cluster.login && call.metadata.get('authorization')[0] !== `Basic ${btoa(cluster.login)}`) {
      return failure(status.UNAUTHENTICATED, 'Unauthenticated');
    }
    if (node === cluster.leader || call.metadata.get('requires-leader')[0] !== 'true') return undefined;
    return failure(status.NOT_FOUND, 'Leader info available', {
      exception: 'not-leader',
      'leader-endpoint-host': cluster.host,
      'leader-endpoint-port': String(cluster.ports[cluster.leader]),
    });
  };

  const store = (options, events: StoredEvent[]) => {
    const fault = cluster.takeAppendFault(streamNameOf(options));
    if (fault === 'timeout-before-commit') return { kind: 'timeout' } as const;
    const result = cluster.stream(streamNameOf(options)).append(expectedOf(options), events, cluster.maxAppendSize);
    if (fault === 'timeout-after-commit') return { kind: 'timeout' } as const;
    return fault === undefined ? result : ({ kind: fault } as const);
  };

  return {
    append(call, reply) {
      cluster.calls.push('append');
      const refusal = refusalOf(call);
      if (refusal) return reply(refusal);
      let options;
      const events: StoredEvent[] = [];
      call.on('data', (message) => {
        if (message.hasOptions()) options = message.getOptions();
        else events.push(eventOf(message.getProposedMessage()));
      });
      call.on('end', async () => {
        // grpc-js reports the end of a cancelled call too, just before it reports the cancelling.
        await new Promise(setImmediate);
        if (call.cancelled || cluster.silent || options === undefined) return;
        const result = store(options, events);
        switch (result.kind) {
          case 'success': {
            const success = new pb.AppendResp.Success().setCurrentRevision(String(result.revision));
            return reply(null, new pb.AppendResp().setSuccess(success));
          }
          case 'conflict': {
            const conflict = conflictMessage(
              new pb.AppendResp.WrongExpectedVersion(),
              expectedOf(options),
              result.current,
            );
            return reply(null, new pb.AppendResp().setWrongExpectedVersion(conflict));
          }
          case 'too-large':
            return reply(
              failure(status.INVALID_ARGUMENT, 'Maximum Append Size Exceeded', {
                exception: 'maximum-append-size-exceeded',
                'maximum-append-size': String(cluster.maxAppendSize),
              }),
            );
          case 'tombstoned':
            return reply(deleted(streamNameOf(options)));
          case 'timeout':
            return reply(failure(status.ABORTED, 'Operation timed out'));
          case 'unavailable-after-commit':
            return reply(failure(status.UNAVAILABLE, 'Connection dropped'));
          case 'silence-after-commit':
            return;
        }
      });
    },

    batchAppend(call) {
      cluster.calls.push('batchAppend');
      const refusal = refusalOf(call);
      if (refusal) return call.emit('error', refusal);
      const batches = new Map();
      call.on('end', () => call.end());
      call.on('data', (part) => {
        const id = part.getCorrelationId().getString();
        const batch = batches.get(id) ?? { options: part.getOptions(), events: [] };
        batch.events = batch.events.concat(part.getProposedMessagesList().map(eventOf));
        batches.set(id, batch);
        if (!part.getIsFinal() || cluster.silent) return;
        batches.delete(id);

        const result = store(batch.options, batch.events);
        const reply = new pb.BatchAppendResp()
          .setCorrelationId(part.getCorrelationId())
          .setStreamIdentifier(batch.options.getStreamIdentifier());
        const fail = (code: status, type: string, detail = new pb[type]()) =>
          call.write(reply.setError(batchError(code, type, detail)));
        switch (result.kind) {
          case 'success':
            return call.write(
              reply.setSuccess(new pb.BatchAppendResp.Success().setCurrentRevision(String(result.revision))),
            );
          case 'conflict': {
            const detail = conflictMessage(new pb.WrongExpectedVersion(), expectedOf(batch.options), result.current);
            return fail(status.ALREADY_EXISTS, 'WrongExpectedVersion', detail);
          }
          case 'too-large': {
            const detail = new pb.MaximumAppendSizeExceeded().setMaxappendsize(cluster.maxAppendSize);
            return fail(status.INVALID_ARGUMENT, 'MaximumAppendSizeExceeded', detail);
          }
          case 'tombstoned':
            return fail(status.NOT_FOUND, 'StreamDeleted');
          case 'timeout':
            return fail(status.DEADLINE_EXCEEDED, 'Timeout');
          case 'unavailable-after-commit':
            return call.emit('error', failure(status.UNAVAILABLE, 'Connection dropped'));
          case 'silence-after-commit':
            return;
        }
      });
    },

    read(call) {
      const options = call.request.getOptions();
      const name = streamNameOf(options.getStream());
      const stream = cluster.stream(name);
      const refusal = refusalOf(call) ?? (stream.tombstoned ? deleted(name) : undefined);
      if (refusal) return call.emit('error', refusal);
      if (cluster.silent) return;
      if (options.hasSubscription()) return subscribe(cluster, call, name, stream);

      // A follower lags: here, by the last event.
      const head = node === cluster.leader ? stream.head : stream.head - 1;
      if (head < 0 || stream.softDeleted) {
        call.write(
          new pb.ReadResp().setStreamNotFound(new pb.ReadResp.StreamNotFound().setStreamIdentifier(identifier(name))),
        );
        return call.end();
      }
      const from = options.getStream();
      const asked = from.hasEnd() ? Infinity : Number(from.getRevision());
      const step = options.getReadDirection() === 1 ? -1 : 1;
      let revision = step > 0 ? Math.max(asked, stream.firstVisible) : Math.min(asked, head);
      for (
        let left = Number(options.getCount());
        left > 0 && revision >= stream.firstVisible && revision <= head;
        left--
      ) {
        call.write(eventMessage(name, revision, stream.events[revision]));
        revision += step;
      }
      call.end();
    },
  };
}

/** A numeric start is exclusive, and one beyond the head is no error: events are skipped until the stream passes it. */
function subscribe(cluster: EventStoreStandIn, call, name: string, stream: Stream) {
  const from = call.request.getOptions().getStream();
  let next = from.hasEnd() ? stream.head + 1 : from.hasStart() ? 0 : Number(from.getRevision()) + 1;
  const send = () => {
    for (next = Math.max(next, stream.firstVisible); next <= stream.head; next++) {
      call.write(eventMessage(name, next, stream.events[next]));
    }
  };
  const forget = () => {
    stream.off('appended', send);
    cluster.subscriptions.delete(drop);
  };
  const drop = (how: 'error' | 'end') => {
    forget();
    if (how === 'end') call.end();
    else call.emit('error', failure(status.ABORTED, 'Consumer too slow to handle event while live'));
  };
  call.write(
    new pb.ReadResp().setConfirmation(new pb.ReadResp.SubscriptionConfirmation().setSubscriptionId(randomUUID())),
  );
  send();
  call.write(new pb.ReadResp().setCaughtUp(new pb.ReadResp.CaughtUp()));
  stream.on('appended', send);
  cluster.subscriptions.add(drop);
  call.on('cancelled', forget);
}

import { randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { Server, ServerCredentials } from '@grpc/grpc-js';
import { streamsService } from './streams-service.ts';
import { Stream } from './streams.ts';
import { pb } from './wire.ts';

export type AppendFault =
  | 'timeout-before-commit'
  | 'timeout-after-commit'
  | 'unavailable-after-commit'
  | 'silence-after-commit';

export interface StandInOptions {
  /** 1 MiB unless given, as on servers up to 25.0. */
  maxAppendSize?: number;
  /** A key and a certificate for `localhost`, in PEM. */
  tls?: { key: Buffer; cert: Buffer };
  /** `user:password`, demanded of every call. */
  login?: string;
}

const LOOPBACK = '127.0.0.1';

/**
 * A two-node EventStoreDB cluster in memory, for tests of the real client. It is written from the server's source and
 * documentation, has never been compared with a running server, and is no back end.
 */
export class EventStoreStandIn {
  readonly maxAppendSize: number;
  readonly login: string | undefined;
  readonly host: string;
  readonly ports = [0, 0];
  leader = 0;
  /** While set, calls are taken and never answered. */
  silent = false;
  /** The names of the append and feature calls received. */
  readonly calls: string[] = [];
  readonly subscriptions = new Set<(how: 'error' | 'end') => void>();
  readonly #streams = new Map<string, Stream>();
  readonly #appendFaults: AppendFault[] = [];
  readonly #credentials: ServerCredentials;
  #servers: Server[] = [];

  constructor({ maxAppendSize = 2 ** 20, tls, login }: StandInOptions) {
    this.maxAppendSize = maxAppendSize;
    this.login = login;
    this.host = tls ? 'localhost' : LOOPBACK;
    this.#credentials = tls
      ? ServerCredentials.createSsl(null, [{ private_key: tls.key, cert_chain: tls.cert }])
      : ServerCredentials.createInsecure();
  }

  /** Names both nodes, so the client finds the leader by gossip. It fits a stand-in without TLS. */
  get url(): string {
    return `esdb://${this.ports.map((port) => `${this.host}:${port}`).join(',')}?tls=false`;
  }

  /** After `stop`, it comes back on the same ports with the same streams. */
  async start(): Promise<void> {
    for (const [node, port] of this.ports.entries()) {
      const server = new Server({ 'grpc.max_receive_message_length': 16 * 2 ** 20 });
      server.addService(pb.StreamsService, streamsService(this, node));
      server.addService(pb.GossipService, { read: (_, reply) => reply(null, this.#gossip()) });
      server.addService(pb.ServerFeaturesService, { getSupportedMethods: (_, reply) => reply(null, this.#features()) });
      this.#servers.push(server);
      this.ports[node] = await promisify(server.bindAsync.bind(server))(`${LOOPBACK}:${port}`, this.#credentials);
    }
  }

  /** Cuts every connection at once, like a crash. */
  stop(): void {
    for (const server of this.#servers.splice(0)) server.forceShutdown();
  }

  /** Each fault strikes one of the next appends to an org's stream. */
  failNextAppend(...faults: AppendFault[]): void {
    this.#appendFaults.push(...faults);
  }

  /** The old leader now answers "not leader". */
  moveLeader(): void {
    this.leader = 1 - this.leader;
    this.dropSubscriptions();
  }

  dropSubscriptions(how: 'error' | 'end' = 'error'): void {
    for (const drop of this.subscriptions) drop(how);
  }

  /** Sets `$tb`. */
  trim(name: string, firstVisible: number): void {
    this.stream(name).firstVisible = firstVisible;
    const data = Buffer.from(JSON.stringify({ $tb: firstVisible }));
    const event = { id: randomUUID(), type: '$metadata', contentType: 'application/json', data, metadata: Buffer.of() };
    this.stream(`$$${name}`).append('any', [event], Infinity);
  }

  softDelete(name: string): void {
    this.trim(name, this.stream(name).head + 1);
    this.stream(name).softDeleted = true;
  }

  tombstone(name: string): void {
    this.stream(name).tombstoned = true;
  }

  stream(name: string): Stream {
    const stream = this.#streams.get(name) ?? new Stream().setMaxListeners(0);
    this.#streams.set(name, stream);
    return stream;
  }

  takeAppendFault(stream: string): AppendFault | undefined {
    return stream.startsWith('permledger-') ? this.#appendFaults.shift() : undefined;
  }

  #gossip() {
    const { LEADER, FOLLOWER } = pb.MemberInfo.VNodeState;
    const members = this.ports.map((port, node) =>
      new pb.MemberInfo()
        .setState(node === this.leader ? LEADER : FOLLOWER)
        .setIsAlive(true)
        .setHttpEndPoint(new pb.EndPoint().setAddress(this.host).setPort(port)),
    );
    return new pb.ClusterInfo().setMembersList(members);
  }

  #features() {
    this.calls.push('getSupportedMethods');
    const batchAppend = new pb.SupportedMethod()
      .setServiceName('event_store.client.streams.streams')
      .setMethodName('batchappend');
    return new pb.SupportedMethods().setEventStoreServerVersion('24.10.0').setMethodsList([batchAppend]);
  }
}

export async function startStandIn(options: StandInOptions = {}): Promise<EventStoreStandIn> {
  const standIn = new EventStoreStandIn(options);
  await standIn.start();
  return standIn;
}

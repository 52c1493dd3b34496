/** A server that a suite may use. */
export interface Server {
  /** A connection URL, or `host:port` for Kafka. */
  readonly url: string;
  /** Ends the server and deletes its data, if it was started for the caller. */
  dispose(): Promise<void>;
}

/** A server on loopback that this process started. It keeps its port and its data from one start to the next. */
export interface LocalServer extends Server {
  readonly port: number;
  /** Shuts down in good order. */
  stop(): Promise<void>;
  /** Ends with SIGKILL, so that the next start has to recover. */
  kill(): Promise<void>;
  /** Starts again after `stop` or `kill`, and resolves once clients are served. */
  start(): Promise<void>;
}

/** This machine lacks something that the server needs. Any other failure to start is a fault, never a skip. */
export class ServerUnavailable extends Error {}

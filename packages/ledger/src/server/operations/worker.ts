/** Work that a server does beside answering requests. */
export interface Worker {
  /** Called once the server listens. */
  start(): void | Promise<void>;
  /** Throws the reason why `/readyz` must say no. */
  requireReady?(): void | Promise<void>;
  /** The names of what is failing while requests can still be answered. `/readyz` lists them. */
  impaired?(): string[];
  /** Called after the last request, and before the services close. */
  close?(): Promise<void>;
}

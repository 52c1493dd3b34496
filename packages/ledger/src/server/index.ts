export { closeOnSignal, serve, type Server, type ServerOptions } from './server.ts';

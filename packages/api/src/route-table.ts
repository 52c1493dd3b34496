import type { Route } from './route.ts';
import * as routes from './routes/index.ts';

/** Every route with its name, for whatever treats them all alike. */
export const ROUTE_TABLE: readonly (readonly [name: string, route: Route])[] = Object.entries(routes);

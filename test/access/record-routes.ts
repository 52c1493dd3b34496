import { subscribe, unsubscribe } from 'node:diagnostics_channel';

/** The routes that are really registered while `start` runs, so that a suite cannot leave a new one out. */
export async function recordRoutes<Result>(start: () => Promise<Result>): Promise<[Result, string[]]> {
  const routes: { method: string | string[]; url: string; config?: { public?: boolean } }[] = [];
  const onApp = ({ fastify }) => fastify.addHook('onRoute', (route) => void routes.push(route));
  subscribe('fastify.initialization', onApp);
  try {
    const result = await start();
    // A static file's HEAD is the same route as its GET.
    const names = routes.flatMap(({ method, url, config }) =>
      [method].flat().flatMap((each) => (each === 'HEAD' && config?.public ? [] : `${each} ${url}`)),
    );
    return [result, [...new Set(names)].sort()];
  } finally {
    unsubscribe('fastify.initialization', onApp);
  }
}

import type { FastifyInstance } from 'fastify';
import type { Registry } from 'prom-client';
import { Durations, registerHistogram } from './histogram.ts';
import { registerTotal } from './series.ts';

export function measureRequests(app: FastifyInstance, registry: Registry): void {
  const byRoute = new Map<unknown, Map<number, Durations>>();
  app.addHook('onSend', (request, reply, _payload, done) => {
    const status = reply.statusCode;
    // One object for each method of each route, so made-up paths add no series.
    const config = request.config ?? request.routeOptions.config;
    let byStatus = byRoute.get(config);
    if (!byStatus) byRoute.set(config, (byStatus = new Map()));
    let durations = byStatus.get(status);
    if (!durations) {
      durations = new Durations({ method: String(config.method ?? ''), route: config.url ?? '', status });
      byStatus.set(status, durations);
    }
    durations.observe((performance.now() - request.arrivedAt) / 1000);
    done();
  });

  const series = (): Durations[] => [...byRoute.values()].flatMap((byStatus) => [...byStatus.values()]);
  const labelNames = ['method', 'route', 'status'];
  const help = 'Time from the arrival of requests to their answers.';
  registerTotal(
    registry,
    { name: 'permledger_http_requests_total', help: 'Requests answered.', labelNames, of: 'count' },
    series,
  );
  registerTotal(registry, { name: 'permledger_http_request_seconds_total', help, labelNames, of: 'seconds' }, series);
  registerHistogram(registry, 'permledger_http_request_duration_seconds', help, series);
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll } from 'vitest';

const attributesOf = ({ attributes = [] }) =>
  Object.fromEntries(attributes.map(({ key, value }) => [key, Object.values(value)[0]]));

/** An OTLP endpoint that takes JSON. It keeps every span, and the newest value of each metric. */
export async function startCollector() {
  const [spans, metrics] = [[], new Map()];
  const server = createServer(async (request, response) => {
    const { resourceSpans = [], resourceMetrics = [] } = JSON.parse(
      await text(request).catch(() => '{}'),
    );
    for (const { resource, scopeSpans } of resourceSpans) {
      const service = attributesOf(resource)['service.name'];
      for (const span of scopeSpans.flatMap((scope) => scope.spans))
        spans.push({ ...span, service, attributes: attributesOf(span) });
    }
    for (const { resource, scopeMetrics } of resourceMetrics) {
      for (const metric of scopeMetrics.flatMap((scope) => scope.metrics)) {
        const points = (metric.sum ?? metric.gauge ?? metric.histogram).dataPoints;
        metrics.set(
          `${attributesOf(resource)['service.name']} ${metric.name}`,
          points.map((point) => ({ ...point, attributes: attributesOf(point) })),
        );
      }
    }
    response.writeHead(200, { 'content-type': 'application/json' }).end('{}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => server.close().closeAllConnections());
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${server.address().port}`,
    OTEL_EXPORTER_OTLP_PROTOCOL: 'http/json',
    OTEL_BSP_SCHEDULE_DELAY: '300',
  };
  return { env, spans, metrics };
}

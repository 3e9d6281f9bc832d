import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import { Metrics } from '../app/metrics.js';

const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5];

export class PrometheusMetrics extends Metrics {
  readonly #registry = new Registry();
  readonly #useCases = new Histogram({
    name: 'spotter_use_case_duration_seconds',
    help: 'How long commands and queries take.',
    labelNames: ['name', 'outcome'],
    buckets: BUCKETS,
    registers: [this.#registry],
  });
  readonly #requests = new Histogram({
    name: 'http_request_duration_seconds',
    help: 'How long HTTP requests take.',
    labelNames: ['method', 'route', 'status'],
    buckets: BUCKETS,
    registers: [this.#registry],
  });
  #watchesProcess = false;

  useCaseRan(name: string, outcome: string, seconds: number): void {
    this.#useCases.observe({ name, outcome }, seconds);
  }

  requestAnswered(method: string, route: string, status: number, seconds: number): void {
    this.#requests.observe({ method, route, status }, seconds);
  }

  inPrometheusFormat(): Promise<string> {
    // Watching the event loop wakes the process a hundred times a second, so it waits until someone looks.
    if (!this.#watchesProcess) collectDefaultMetrics({ register: this.#registry });
    this.#watchesProcess = true;
    return this.#registry.metrics();
  }
}

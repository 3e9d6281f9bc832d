export abstract class Metrics {
  /** `outcome` is `ok`, or the kind of the error. */
  abstract useCaseRan(name: string, outcome: string, seconds: number): void;
  abstract requestAnswered(method: string, route: string, status: number, seconds: number): void;
  abstract inPrometheusFormat(): Promise<string>;
}

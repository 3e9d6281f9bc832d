import { type DynamicModule, Global, Injectable, Module } from '@nestjs/common';
import { DiscoveryModule, DiscoveryService } from '@nestjs/core';
import { CqrsModule } from '@nestjs/cqrs';
import { IcuTranslator } from '../../adapters/icu-translator.js';
import { PrometheusMetrics } from '../../adapters/prometheus-metrics.js';
import { TABLES } from '../../adapters/store/schema/tables.js';
import { Store } from '../../adapters/store/store.js';
import { TransactionRunner } from '../../adapters/store/transaction-runner.js';
import { Clock } from '../../app/clock.js';
import { Log } from '../../app/log.js';
import { Metrics } from '../../app/metrics.js';
import { CommandPipeline, QueryPipeline, UseCaseObserver } from '../../app/pipeline.js';
import { PublicUrl } from '../../app/public-url.js';
import { Registry } from '../../app/registry.js';
import { Translator } from '../../app/translator.js';
import { AppDependencies } from './app-dependencies.js';

@Injectable()
class DiscoveredRegistry implements Registry {
  readonly #found = new Map<unknown, unknown[]>();

  constructor(private readonly discovery: DiscoveryService) {}

  all<T>(kind: abstract new (...args: never[]) => T): readonly T[] {
    if (!this.#found.has(kind)) {
      const instances = this.discovery.getProviders().map(({ instance }): unknown => instance);
      this.#found.set(kind, [...new Set(instances.filter((instance) => instance instanceof kind))]);
    }
    return this.#found.get(kind) as T[];
  }
}

/** What every context and every port needs. */
@Global()
@Module({})
export class CoreModule {
  static with(dependencies: AppDependencies, publicUrl: PublicUrl): DynamicModule {
    const { store, clock, log } = dependencies;
    const shared = [
      { provide: AppDependencies, useValue: dependencies },
      { provide: Store, useValue: store },
      { provide: Clock, useValue: clock },
      { provide: Log, useValue: log },
      { provide: PublicUrl, useValue: publicUrl },
      { provide: Metrics, useClass: PrometheusMetrics },
      { provide: Translator, useClass: IcuTranslator },
      { provide: Registry, useClass: DiscoveredRegistry },
      { provide: TransactionRunner, useFactory: () => new TransactionRunner(store, clock, TABLES) },
      CommandPipeline,
      QueryPipeline,
    ];
    return {
      module: CoreModule,
      imports: [CqrsModule.forRoot(), DiscoveryModule],
      providers: [...shared, UseCaseObserver],
      exports: shared,
    };
  }
}

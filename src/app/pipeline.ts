import { Injectable } from '@nestjs/common';
import { type Command, CommandBus, type Query, QueryBus } from '@nestjs/cqrs';
import { type Actor, assertMayChange } from '../domain/actor.js';
import { DomainError } from '../domain/errors.js';
import { Log } from './log.js';
import { Metrics } from './metrics.js';

/** Times and logs a command or query. Only its name is logged: the fields hold secrets. */
@Injectable()
export class UseCaseObserver {
  constructor(
    private readonly metrics: Metrics,
    private readonly log: Log,
  ) {}

  async observe<T>(message: object, execute: () => Promise<T>): Promise<T> {
    const started = performance.now();
    let outcome = 'ok';
    try {
      return await execute();
    } catch (error) {
      outcome = error instanceof DomainError ? error.kind : 'failed';
      throw error;
    } finally {
      const useCase = message.constructor.name;
      const ms = performance.now() - started;
      this.metrics.useCaseRan(useCase, outcome, ms / 1000);
      this.log.debug({ useCase, outcome, ms }, 'use case');
    }
  }
}

/** Every command passes through here, whichever port sent it. Lint keeps Nest's own buses out of all other files. */
@Injectable()
export class CommandPipeline {
  constructor(
    private readonly bus: CommandBus,
    private readonly observer: UseCaseObserver,
  ) {}

  execute<T>(command: Command<T> & { readonly actor?: Actor }): Promise<T> {
    return this.observer.observe(command, () => {
      // Here and not in each handler, so that none can forget to refuse a read-only key.
      if (command.actor) assertMayChange(command.actor);
      return this.bus.execute<T>(command);
    });
  }
}

@Injectable()
export class QueryPipeline {
  constructor(
    private readonly bus: QueryBus,
    private readonly observer: UseCaseObserver,
  ) {}

  execute<T>(query: Query<T>): Promise<T> {
    return this.observer.observe(query, () => this.bus.execute<T>(query));
  }
}

import type { Actor } from '../domain/actor.js';
import type { Instant } from '../domain/time/instant.js';
import type { Idempotency } from './idempotency.js';

/** One attempt at a command. Each context adds the repositories that its handlers may use. */
export interface Transaction {
  readonly now: Instant;
}

export interface Work<Lock = string> {
  /** Named in the events. */
  readonly actor: Actor;
  /**
   * What the command is most likely to collide over, such as a person's uuid. Commands with the same lock run one
   * after another within a process, so a rush is no storm of retries. Correctness never depends on it.
   */
  readonly lock: Lock;
  readonly idempotency?: Idempotency;
  /** Decides as usual, but stores nothing. It neither uses up an idempotency key, nor counts as its repeat. */
  readonly dryRun?: boolean;
}

export abstract class UnitOfWork<Repositories extends Transaction, Lock = string> {
  /**
   * Stores all that `attempt` changes, with its events, in one commit, or nothing if it throws.
   * When something that it read has changed meanwhile, it runs again: it must have no side effects.
   */
  abstract run<T>(work: Work<Lock>, attempt: (transaction: Repositories) => T | Promise<T>): Promise<T>;

  /** This context's repositories, in a transaction that another context began. */
  abstract join(transaction: Transaction): Repositories;
}

import { Injectable } from '@nestjs/common';
import type { Transaction, UnitOfWork, Work } from '../../app/unit-of-work.js';
import type { ChangeSet } from './change-set.js';
import { TransactionRunner } from './transaction-runner.js';

const changeSets = new WeakMap<Transaction, ChangeSet>();

/** A context's unit of work only has to say which repositories its handlers get. */
@Injectable()
export abstract class StoreUnitOfWork<Repositories extends Transaction> implements UnitOfWork<Repositories> {
  constructor(protected readonly runner: TransactionRunner) {}

  protected abstract repositories(changes: ChangeSet): Repositories;

  run<T>(work: Work, attempt: (transaction: Repositories) => T | Promise<T>): Promise<T> {
    return this.runner.run(work, (changes) => attempt(this.#transactionOn(changes)));
  }

  join(transaction: Transaction): Repositories {
    const changes = changeSets.get(transaction);
    if (!changes) throw new Error('Only a transaction that a unit of work began can be joined');
    return this.#transactionOn(changes);
  }

  #transactionOn(changes: ChangeSet): Repositories {
    const transaction = this.repositories(changes);
    changeSets.set(transaction, changes);
    return transaction;
  }
}

import { StoreBackOfficeUnitOfWork } from '../../src/adapters/store/back-office/back-office.unit-of-work.js';
import { StoreSchedulingUnitOfWork } from '../../src/adapters/store/scheduling/scheduling.unit-of-work.js';
import { TABLES } from '../../src/adapters/store/schema/tables.js';
import { TransactionRunner } from '../../src/adapters/store/transaction-runner.js';

export const runnerOn = (store, clock) => new TransactionRunner(store, clock, TABLES);

/** Has the repositories of people, credits and settings, for filling a store. */
export const backOfficeOn = (store, clock) => new StoreBackOfficeUnitOfWork(runnerOn(store, clock));

export const schedulingOn = (store, clock) => new StoreSchedulingUnitOfWork(runnerOn(store, clock));

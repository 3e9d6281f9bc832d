import type { Actor } from '../../actor.js';
import { conflict, invalidField } from '../../errors.js';
import { validCount, validNote } from '../../limits.js';
import { DAY } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import type { Bookable } from './coverage.js';
import type { CreditEvent } from './events.js';
import { HeldPacks } from './held-packs.js';
import { type AccountState, type ClosedPack, type LedgerEntry, unstoredExpiries } from './ledger.js';
import { asOpeningPacks, isOpeningPack, isOpeningUnspent, type OpeningPack } from './opening-balance.js';
import {
  type AllocationPart,
  type CreditAllocation,
  creditsAllocated,
  creditsIn,
  isValidAt,
  originOf,
} from './pack.js';

export const GRANT_BOUNDS = { minimum: -10_000, maximum: 10_000 } as const;
const GRACE_PERIOD = 30 * DAY;

export interface Adjustment {
  readonly uuid: string;
  /** Negative takes credits away. */
  readonly amount: number;
  readonly expiresAt?: Instant;
  readonly note?: string;
}

/** The training that is being paid for. */
export interface CreditCharge extends Bookable {
  readonly uuid: string;
  readonly terms: { readonly cost: number };
  /** The training's start: only packs that are still valid then can pay. */
  readonly time: Instant;
}

export interface CreditRefund {
  readonly trainingUuid: string;

  readonly allocation: CreditAllocation;
  readonly bonus: number;
  /** What goes back has to last for the whole grace period, even if its pack has not expired yet. */
  readonly furtherDays: boolean;
}

export interface BoughtPack extends Omit<AllocationPart, 'packId'> {
  readonly orderUuid: string;
}

/** One person's credits. Every change of a pack writes a ledger entry, so the two always agree. */
export class CreditAccount {
  readonly #userUuid: string;
  readonly #now: Instant;
  readonly #packs: HeldPacks;
  #closedPacks: readonly ClosedPack[];
  #entryCount: number;
  #hasClosedOrReopened = false;
  readonly #newEntries: LedgerEntry[];
  readonly #events: CreditEvent[];

  /** The account as it stands at `now`: what has expired by then is written off first. */
  constructor(state: AccountState, now: Instant) {
    this.#userUuid = state.userUuid;
    this.#now = now;
    this.#packs = new HeldPacks(state, now);
    this.#closedPacks = state.closedPacks ?? [];
    this.#newEntries = unstoredExpiries(state, now);
    this.#entryCount = state.entryCount + this.#newEntries.length;
    this.#events = this.#newEntries.map(({ userUuid, amount, at }) => ({
      type: 'credits.expired',
      userUuid,
      data: { amount: -amount, expiredAt: at },
    }));
  }

  get state(): AccountState {
    const { valid, expired } = this.#packs;
    return {
      userUuid: this.#userUuid,
      packs: valid,
      expiredPacks: expired.length > 0 ? expired : undefined,
      closedPacks: this.#closedPacks.length > 0 ? this.#closedPacks : undefined,
      entryCount: this.#entryCount,
    };
  }

  get hasChanged(): boolean {
    return this.#newEntries.length > 0 || this.#hasClosedOrReopened;
  }

  get balance(): number {
    return creditsIn(this.#packs.valid);
  }

  get newEntries(): readonly LedgerEntry[] {
    return this.#newEntries;
  }

  get events(): readonly CreditEvent[] {
    return this.#events;
  }

  get isUnused(): boolean {
    return this.#entryCount === 0;
  }

  /** The opening balance is the ledger's first entry, however many packs it comes in. */
  open(packs: readonly OpeningPack[], by: Actor): void {
    if (!this.isUnused) throw conflict('ledger-not-empty', 'error.credits.ledgerNotEmpty');
    this.#packs.replace(isOpeningPack, asOpeningPacks(packs));
    const amount = this.balance;
    this.#record({ amount, reason: 'imported' }, by);
    this.#events.push({
      type: 'credits.imported',
      userUuid: this.#userUuid,
      data: { amount, balance: amount },
    });
  }

  /** The ledger is never edited, so one entry takes back what is left of the opening balance, and one gives `packs`. */
  repairOpening(packs: readonly OpeningPack[], ledger: readonly LedgerEntry[], by: Actor): void {
    if (!isOpeningUnspent(ledger, this.#packs.valid)) {
      throw conflict('ledger-not-empty', 'error.credits.openingSpent');
    }
    const [previous, amount] = [creditsIn(this.#packs.valid.filter(isOpeningPack)), creditsIn(packs)];
    this.#packs.replace(isOpeningPack, asOpeningPacks(packs));
    if (previous > 0) this.#record({ amount: -previous, reason: 'imported' }, by);
    if (amount > 0) this.#record({ amount, reason: 'imported' }, by);
    const data = { previous, amount, balance: this.balance };
    this.#events.push({ type: 'credits.opening-repaired', userUuid: this.#userUuid, data });
  }

  adjust({ uuid, amount, expiresAt, note }: Adjustment, by: Actor): void {
    if (validCount('amount', amount, GRANT_BOUNDS) === 0)
      throw invalidField('error.credits.zero', { field: 'amount' });
    const entry = { uuid, amount, note: note ? validNote('note', note) : undefined };
    const userUuid = this.#userUuid;

    if (amount > 0) {
      if (!isValidAt({ expiresAt }, this.#now)) {
        throw invalidField('error.time.inPast', { field: 'expiresAt' }, 'time-in-past');
      }
      this.#packs.putGranted({ packId: this.#entryCount + 1, amount, expiresAt });
      this.#record({ ...entry, reason: 'granted' }, by);
      this.#events.push({
        type: 'credits.granted',
        userUuid,
        data: { amount, balance: this.balance, expiresAt },
      });
    } else {
      if (expiresAt !== undefined)
        throw invalidField('error.credits.expiryWhenTaking', { field: 'expiresAt' });
      this.#packs.take({ credits: -amount, time: this.#now }, 'error.credits.notEnoughToTake');
      this.#record({ ...entry, reason: 'removed' }, by);
      this.#events.push({
        type: 'credits.removed',
        userUuid,
        data: { amount: -amount, balance: this.balance },
      });
    }
  }

  /** It has been paid for, so no limit refuses it. */
  buy(pack: BoughtPack, by: Actor): void {
    const { orderUuid, amount, expiresAt } = pack;
    this.#packs.put({ ...pack, packId: this.#entryCount + 1 });
    this.#record({ amount, reason: 'granted', orderUuid }, by);
    const data = { amount, balance: this.balance, expiresAt, orderUuid };
    this.#events.push({ type: 'credits.granted', userUuid: this.#userUuid, data });
  }

  /** For a refund in money: up to `credits` of that order's own. */
  takeBack(orderUuid: string, credits: number, by: Actor): CreditAllocation {
    const allocation = this.#packs.takeOfOrder(orderUuid, credits);
    const amount = creditsAllocated(allocation);
    if (amount === 0) return [];
    this.#record({ amount: -amount, reason: 'removed', orderUuid }, by);
    const data = { amount, balance: this.balance, orderUuid };
    this.#events.push({ type: 'credits.removed', userUuid: this.#userUuid, data });
    return allocation;
  }

  /** What is left of an order's pack goes, and so does whatever a cancellation returns to it later. */
  closePack(orderUuid: string, by: Actor): CreditAllocation {
    const taken = this.takeBack(orderUuid, Infinity, by);
    this.#packs.replace((pack) => pack.orderUuid === orderUuid, []);
    this.#closedPacks = [...this.#closedPacks, { orderUuid, withheld: [] }];
    this.#hasClosedOrReopened = true;
    return taken;
  }

  /** The refund that had `taken` these has failed. */
  reopenPack(orderUuid: string, taken: CreditAllocation, by: Actor): void {
    const closed = this.#closedPacks.find((pack) => pack.orderUuid === orderUuid);
    this.#closedPacks = this.#closedPacks.filter((pack) => pack !== closed);
    this.#hasClosedOrReopened = true;
    const parts = [...taken, ...(closed?.withheld ?? [])];
    const amount = creditsAllocated(parts);
    if (amount === 0) return;
    for (const part of parts) this.#packs.put(this.#usableUntil(part, this.#now));
    // The ledger is never edited, and an order has only one grant, so the removal is taken back by an entry of its own.
    this.#record({ amount, reason: 'removed', orderUuid }, by);
    const data = { amount, balance: this.balance, orderUuid };
    this.#events.push({ type: 'credits.returned', userUuid: this.#userUuid, data });
  }

  canPay(charge: CreditCharge): boolean {
    return this.#packs.availableFor({ time: charge.time, charge }) >= charge.terms.cost;
  }

  /** For trainings at `times`, in order. Paying one by one would be refused with the balance that is left by then. */
  assertCanPayAll(times: readonly Instant[], charge: CreditCharge): void {
    for (const [paid, time] of times.entries()) {
      const left = times.length - paid;
      const refusal = paid === 0 ? 'error.credits.notEnoughForAll' : 'error.credits.notEnoughForLast';
      this.#packs.assertHas({ credits: left * charge.terms.cost, time, charge }, refusal, left);
    }
  }

  pay(charge: CreditCharge, by: Actor): CreditAllocation {
    const { uuid: trainingUuid, time } = charge;
    const { cost } = charge.terms;
    if (cost === 0) return [];
    const allocation = this.#packs.take({ credits: cost, time, charge }, 'error.credits.notEnough');
    const reinstated = creditsAllocated(allocation.filter((part) => !isValidAt(part, this.#now)));
    if (reinstated > 0) {
      // The ledger is never edited, so their expiry is taken back by an entry of its own.
      this.#record({ amount: reinstated, reason: 'expired' }, by);
      this.#events.push({
        type: 'credits.reinstated',
        userUuid: this.#userUuid,
        data: { amount: reinstated },
      });
    }
    this.#record({ amount: -cost, reason: 'booked', trainingUuid }, by);
    return allocation;
  }

  /** Credits go back to the packs that paid, unless they would be of no use there. */
  refund({ trainingUuid, allocation, bonus, furtherDays }: CreditRefund, by: Actor): void {
    const lastPart = allocation.at(-1);
    if (!lastPart) return;
    const mustLastUntil = furtherDays ? this.#now + GRACE_PERIOD - 1 : this.#now;
    const bonusPart = this.#usableUntil(
      { ...lastPart, ...originOf({ ...lastPart, isBonus: true }), amount: bonus },
      mustLastUntil,
    );

    for (const part of allocation) this.#packs.put(this.#usableUntil(part, mustLastUntil));
    this.#record({ amount: creditsAllocated(allocation), reason: 'refunded', trainingUuid }, by);
    if (bonus > 0) {
      this.#packs.put(bonusPart);
      this.#record({ amount: bonus, reason: 'bonus', trainingUuid }, by);
    }
    this.#closedPacks = this.#closedPacks.map(({ orderUuid, withheld }) => ({
      orderUuid,
      withheld: [...withheld, ...this.takeBack(orderUuid, Infinity, by)],
    }));
  }

  /** Credits whose pack does not last until `time` get a new one, which the next ledger entry opens. */
  #usableUntil(part: AllocationPart, time: Instant): AllocationPart {
    return isValidAt(part, time)
      ? part
      : { ...part, packId: this.#entryCount + 1, expiresAt: this.#now + GRACE_PERIOD };
  }

  #record(entry: Omit<LedgerEntry, 'userUuid' | 'number' | 'at' | 'byUuid'>, by: Actor): void {
    const byUuid = by.kind === 'system' ? undefined : by.uuid;
    this.#newEntries.push({
      userUuid: this.#userUuid,
      number: ++this.#entryCount,
      at: this.#now,
      byUuid,
      ...entry,
    });
  }
}

import { conflict, invalidField } from '../../errors.js';
import type { MessageKey } from '../../message.js';
import { DAY } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';
import { type Bookable, isCovered } from './coverage.js';
import type { AccountState } from './ledger.js';
import {
  type AllocationPart,
  type CreditAllocation,
  creditsIn,
  isValidAt,
  type Pack,
  packsValidAt,
  putInto,
  soonestExpiryFirst,
  takeFrom,
} from './pack.js';

/** A class lasts up to a day, and staff can add someone until a day after that. */
const EXPIRED_PACKS_KEPT_FOR = 2 * DAY;

// An account is loaded whole for every booking, so it has to stay small.
const PACKS_KEPT_APART = 100;
const MAX_PACKS = 1000;

/** What credits are wanted for. Without a `charge`, any pack will do. */
export interface Need {
  readonly credits: number;
  readonly time: Instant;
  readonly charge?: Bookable;
}

type NotEnough = Extract<MessageKey, `error.credits.notEnough${string}`>;

/** The packs of one account at one moment, and which of them give or take a credit. The account keeps the ledger. */
export class HeldPacks {
  readonly #now: Instant;
  #valid: readonly Pack[];
  #expired: readonly Pack[];

  constructor({ packs, expiredPacks = [] }: Pick<AccountState, 'packs' | 'expiredPacks'>, now: Instant) {
    this.#now = now;
    this.#valid = packsValidAt(packs, now);
    this.#expired = [...expiredPacks, ...packs].filter(
      (pack) => !isValidAt(pack, now) && isValidAt(pack, now - EXPIRED_PACKS_KEPT_FOR),
    );
  }

  /** In the order in which they pay. */
  get valid(): readonly Pack[] {
    return this.#valid;
  }

  /** Lately, so that they can still pay for a class that began before. */
  get expired(): readonly Pack[] {
    return this.#expired;
  }

  put(part: AllocationPart): void {
    this.#valid = putInto(this.#valid, part);
  }

  /** Among many packs, a grant joins one that is just like it. */
  putGranted({ packId, amount, expiresAt }: AllocationPart): void {
    const crowded = this.#valid.length >= PACKS_KEPT_APART;
    const twin = crowded
      ? this.#valid.findLast((pack) => pack.expiresAt === expiresAt && !pack.orderUuid)
      : undefined;
    if (!twin && this.#valid.length >= MAX_PACKS) {
      throw invalidField('error.credits.tooManyPacks', { field: 'expiresAt', maximum: MAX_PACKS });
    }
    this.put({ packId: twin?.id ?? packId, amount, expiresAt });
  }

  /** Expired ones go too. */
  replace(isReplaced: (pack: Pack) => boolean, packs: readonly Pack[]): void {
    this.#valid = [...packs, ...this.#valid.filter((pack) => !isReplaced(pack))].sort(soonestExpiryFirst);
    this.#expired = this.#expired.filter((pack) => !isReplaced(pack));
  }

  availableFor(need: Omit<Need, 'credits'>): number {
    return creditsIn([...this.#expired, ...this.#valid].filter((pack) => serves(pack, need)));
  }

  assertHas(need: Need, refusal: NotEnough, trainings = 1): void {
    const [needed, available] = [need.credits, this.availableFor(need)];
    if (available >= needed) return;
    const someExpire = available < creditsIn(this.#valid);
    const error =
      available < this.availableFor({ time: need.time })
        ? conflict('insufficient-balance', 'error.credits.notCovered', { needed, available })
        : conflict('insufficient-balance', refusal, { needed, available, trainings, someExpire });
    throw error.withDetails({ needed, available });
  }

  take(need: Need, refusal: NotEnough): CreditAllocation {
    this.assertHas(need, refusal);
    const { allocation, left } = takeFrom([...this.#expired, ...this.#valid], need.credits, (pack) =>
      serves(pack, need),
    );
    this.#valid = packsValidAt(left, this.#now);
    this.#expired = left.filter((pack) => !isValidAt(pack, this.#now));
    return allocation;
  }

  /** Up to `credits` of one order's own, those that were paid for before any bonus. */
  takeOfOrder(orderUuid: string, credits: number): CreditAllocation {
    const paidFirst = [...this.#valid].sort((a, b) => Number(!b.isBonus) - Number(!a.isBonus));
    const { allocation, left } = takeFrom(paidFirst, credits, (pack) => pack.orderUuid === orderUuid);
    this.#valid = left.sort(soonestExpiryFirst);
    return allocation;
  }
}

function serves(pack: Pack, { time, charge }: Omit<Need, 'credits'>): boolean {
  return isValidAt(pack, time) && (!charge || isCovered(pack.covers, charge));
}

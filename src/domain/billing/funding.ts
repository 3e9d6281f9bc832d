import type { Actor } from '../actor.js';
import type { Instant } from '../time/instant.js';
import type { CreditAccount, CreditCharge, CreditRefund } from './credits/credit-account.js';
import type { ClosedPack } from './credits/ledger.js';
import { type CreditAllocation, creditsAllocated, isValidAt } from './credits/pack.js';

/** How a training was paid for. */
export type Funding =
  { readonly kind: 'free' } | { readonly kind: 'credits'; readonly allocation: CreditAllocation };

export const FREE: Funding = { kind: 'free' };

/** What a cancellation owes its attendee. */
export interface Reversal extends Omit<CreditRefund, 'allocation'> {
  /** What goes back. Absent when it is lost. */
  readonly funding?: Funding;
}

/**
 * All that one person can pay for a training with. It alone chooses a funding and reverses one,
 * so booking, series, seats and the waitlist need not know what ways of paying there are.
 */
export class Funds {
  constructor(private readonly account: CreditAccount) {}

  get creditBalance(): number {
    return this.account.balance;
  }

  canFund(charge: CreditCharge): boolean {
    return this.account.canPay(charge);
  }

  /** For trainings like `first` at `times`, in order. */
  assertCanFundAll(times: readonly Instant[], first: CreditCharge): void {
    this.account.assertCanPayAll(times, first);
  }

  fund(charge: CreditCharge, by: Actor): Funding {
    return charge.terms.cost === 0 ? FREE : { kind: 'credits', allocation: this.account.pay(charge, by) };
  }

  reverse({ funding, ...refund }: Reversal, by: Actor): void {
    if (funding?.kind === 'credits') this.account.refund({ ...refund, allocation: funding.allocation }, by);
  }
}

export interface FundsRepository {
  get(userUuid: string): Promise<Funds>;
  update<T>(userUuid: string, change: (funds: Funds) => T): Promise<T>;
}

export function creditsOf(funding: Funding | undefined): number {
  return funding?.kind === 'credits' ? creditsAllocated(funding.allocation) : 0;
}

/** Whether what paid for a training would also have paid for one at `time`. */
export function coversTime(funding: Funding, time: Instant): boolean {
  return funding.kind === 'free' || funding.allocation.every((part) => isValidAt(part, time));
}

export function isPaidBy(funding: Funding, orderUuid: string): boolean {
  return funding.kind === 'credits' && funding.allocation.some((part) => part.orderUuid === orderUuid);
}

/** The part of a training's cost whose order has been wholly refunded. A cancellation does not bring that back. */
export interface Forfeit {
  readonly credits: number;
  /** A bonus joins the pack that paid last, and so is lost with it. */
  readonly withBonus: boolean;
}

export function forfeitOf(
  allocation: CreditAllocation,
  closedPacks: readonly ClosedPack[] = [],
): Forfeit | undefined {
  const lost = allocation.filter((part) => closedPacks.some(({ orderUuid }) => orderUuid === part.orderUuid));
  return lost.length > 0
    ? { credits: creditsAllocated(lost), withBonus: lost.at(-1) === allocation.at(-1) }
    : undefined;
}

/** What is really left of the credits that a cancellation gives. */
export function afterForfeit(
  given: number,
  { terms, forfeit }: { terms: { cost: number }; forfeit?: Forfeit },
): number {
  if (!forfeit || given === 0) return given;
  return (forfeit.withBonus ? terms.cost : given) - forfeit.credits;
}

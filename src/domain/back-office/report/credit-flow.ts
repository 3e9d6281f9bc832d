import {
  type AccountState,
  type LedgerEntry,
  type LedgerReason,
  unstoredExpiries,
} from '../../billing/credits/ledger.js';
import { creditsIn, packsValidAt } from '../../billing/credits/pack.js';
import type { Instant } from '../../time/instant.js';
import type { Span } from '../../time/span.js';

const FIGURE_OF = {
  granted: 'granted',
  imported: 'imported',
  refunded: 'refunded',
  bonus: 'bonus',
  booked: 'spent',
  removed: 'removed',
  expired: 'expired',
} as const satisfies Record<LedgerReason, string>;

const OUTGOING: readonly LedgerReason[] = ['booked', 'removed', 'expired'];

type Movements = Record<(typeof FIGURE_OF)[LedgerReason], number>;

export interface CreditFigures extends Readonly<Movements> {
  readonly opening: number;
  readonly outstanding: number;
}

/**
 * How everyone's credits moved in a span of time. It works back from today's balances,
 * so it needs every account and the entries since the span began, but none from before.
 */
export class CreditFlow {
  readonly #moved: Movements = {
    granted: 0,
    imported: 0,
    refunded: 0,
    bonus: 0,
    spent: 0,
    removed: 0,
    expired: 0,
  };
  #heldNow = 0;
  #changeWithin = 0;
  #changeSince = 0;

  constructor(
    private readonly span: Span,
    private readonly now: Instant,
  ) {}

  get figures(): CreditFigures {
    const outstanding = this.#heldNow - this.#changeSince;
    return { opening: outstanding - this.#changeWithin, ...this.#moved, outstanding };
  }

  countAccount(account: AccountState): void {
    this.#heldNow += creditsIn(packsValidAt(account.packs, this.now));
    for (const expiry of unstoredExpiries(account, this.now)) this.countEntry(expiry);
  }

  countEntry({ at, amount, reason }: Pick<LedgerEntry, 'at' | 'amount' | 'reason'>): void {
    if (at >= this.span.end) {
      this.#changeSince += amount;
    } else if (at >= this.span.start) {
      this.#changeWithin += amount;
      // An expiry or an opening balance can be taken back, which lowers its figure.
      this.#moved[FIGURE_OF[reason]] += OUTGOING.includes(reason) ? -amount : amount;
    }
  }
}

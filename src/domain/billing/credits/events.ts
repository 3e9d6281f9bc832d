import type { Instant } from '../../time/instant.js';

/** Paying and refunding are told by the training's own events. */
export type CreditEvent = { readonly userUuid: string } & (
  | {
      readonly type: 'credits.granted';
      readonly data: { amount: number; balance: number; expiresAt?: Instant; orderUuid?: string };
    }
  | { readonly type: 'credits.imported'; readonly data: { amount: number; balance: number } }
  | {
      readonly type: 'credits.opening-repaired';
      readonly data: { previous: number; amount: number; balance: number };
    }
  | {
      readonly type: 'credits.removed';
      readonly data: { amount: number; balance: number; orderUuid?: string };
    }
  /** The refund that removed them has failed. */
  | {
      readonly type: 'credits.returned';
      readonly data: { amount: number; balance: number; orderUuid: string };
    }
  | { readonly type: 'credits.expired'; readonly data: { amount: number; expiredAt: Instant } }
  /** Expired credits came back to pay for a class that began while they were valid. */
  | { readonly type: 'credits.reinstated'; readonly data: { amount: number } }
);

import { conflict, type DomainError, invalidField, notFound } from '../../errors.js';
import { lengthOf, validCount, validPercent } from '../../limits.js';
import type { PlainKey } from '../../message.js';
import type { CalendarDate } from '../../time/calendar-date.js';
import { type Discount, PRICE_BOUNDS } from './price.js';

export const MAX_CODE_LENGTH = 40;
export const MAX_PRODUCTS_OF_CODE = 100;
export const USES_BOUNDS = { minimum: 1, maximum: 1_000_000 } as const;

export interface NewDiscountCode extends Discount {
  readonly code: string;
  readonly productUuids?: readonly string[];
  readonly maxUses?: number;
  /** The last day on which it can be used, in the studio's zone. */
  readonly expiresOn?: CalendarDate;
}

export interface DiscountCodeState extends NewDiscountCode {
  readonly uuid: string;
  /** By orders that are paid or pending. */
  readonly uses: number;
  /** A deleted code is kept for the orders that hold a use of it. */
  readonly active: boolean;
}

export interface DiscountCodeEvent {
  readonly type: 'discount-code.created' | 'discount-code.deleted';
  readonly data: { codeUuid: string };
}

export class DiscountCode {
  #state: DiscountCodeState;
  readonly #events: DiscountCodeEvent[] = [];

  private constructor(state: DiscountCodeState) {
    this.#state = state;
  }

  static add(uuid: string, details: NewDiscountCode): DiscountCode {
    const code = new DiscountCode({ uuid, ...validCode(details), uses: 0, active: true });
    code.#events.push({ type: 'discount-code.created', data: { codeUuid: uuid } });
    return code;
  }

  static restore(state: DiscountCodeState): DiscountCode {
    return new DiscountCode(state);
  }

  get state(): DiscountCodeState {
    return this.#state;
  }

  get events(): readonly DiscountCodeEvent[] {
    return this.#events;
  }

  get hasUseLeft(): boolean {
    return this.#state.uses < (this.#state.maxUses ?? Infinity);
  }

  assertValidFor(productUuid: string, today: CalendarDate): void {
    const { expiresOn = today, productUuids = [productUuid] } = this.#state;
    if (today > expiresOn) throw codeNotValid('error.code.expired');
    if (!productUuids.includes(productUuid)) throw codeNotValid('error.code.otherProduct');
    if (!this.hasUseLeft) throw codeNotValid('error.code.usedUp');
  }

  takeUse(): void {
    this.#state = { ...this.#state, uses: this.#state.uses + 1 };
  }

  giveUseBack(): void {
    this.#state = { ...this.#state, uses: this.#state.uses - 1 };
  }

  delete(): void {
    if (!this.#state.active) throw notFound('discount-code');
    this.#state = { ...this.#state, active: false };
    this.#events.push({ type: 'discount-code.deleted', data: { codeUuid: this.#state.uuid } });
  }
}

/** What two spellings of one code have in common. Nothing, for text that cannot be a code. */
export function codeKey(code: string): string | undefined {
  const text = code.trim().normalize('NFKC');
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N}_%.-]*$/u.test(text) || lengthOf(text) > MAX_CODE_LENGTH)
    return undefined;
  // Down and up again, so that ß and ẞ both become SS.
  return text.toLowerCase().toUpperCase();
}

export function codeNotValid(why: Extract<PlainKey, `error.code.${string}`>): DomainError {
  return conflict('code-not-valid', why).withDetails({ field: 'code' });
}

function validCode({
  code,
  percent,
  amount,
  productUuids,
  maxUses,
  expiresOn,
}: NewDiscountCode): NewDiscountCode {
  if (!codeKey(code)) throw invalidField('error.code.spelling', { field: 'code', maximum: MAX_CODE_LENGTH });
  if ((percent === undefined) === (amount === undefined)) {
    throw invalidField('error.code.percentOrAmount', { field: 'percent' });
  }
  if (percent !== undefined && validPercent('percent', percent) === 0) {
    throw invalidField('error.code.noDiscount', { field: 'percent' });
  }
  if (amount !== undefined) validCount('amount', amount, { ...PRICE_BOUNDS, minimum: 1 });
  if (maxUses !== undefined) validCount('maxUses', maxUses, USES_BOUNDS);
  if (productUuids && (productUuids.length === 0 || productUuids.length > MAX_PRODUCTS_OF_CODE)) {
    throw invalidField('error.field.listLength', { field: 'productUuids', maximum: MAX_PRODUCTS_OF_CODE });
  }
  return { code: code.trim(), percent, amount, productUuids, maxUses, expiresOn };
}

export interface DiscountCodeRepository {
  /** Refuses a code that exists, in whatever letter case. */
  add(code: DiscountCode): Promise<void>;
  uuidOf(code: string): Promise<string | undefined>;
  update<T>(uuid: string, change: (code: DiscountCode) => T): Promise<T>;
}

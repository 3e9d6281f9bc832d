import type { JournalEntry } from '../../billing/books/journal.js';
import type { PaymentMethod } from '../../billing/order/state.js';
import type { Currency } from '../../currency.js';
import { type CalendarDate, dateOfDay } from '../../time/calendar-date.js';
import type { TimeZone } from '../../time/time-zone.js';

export interface Takings {
  gross: number;
  refunded: number;
  net: number;
  tax: number;
  payments: number;
}

export interface RevenueFigures extends Readonly<Takings> {
  readonly currency: Currency;
  readonly byProduct: readonly (Takings & { productUuid: string })[];
  readonly byMethod: readonly (Takings & { method: PaymentMethod })[];
  readonly byMonth: readonly (Takings & { month: string })[];
  readonly byDay: readonly (Takings & { date: CalendarDate })[];
  readonly byTaxRate: readonly (Takings & { taxRate: number })[];
  readonly otherCurrencies: readonly (Takings & { currency: Currency })[];
}

/** The sum of the journal's entries. Each counts on the day on which its money moved. */
export class Revenue {
  readonly #total = noTakings();
  readonly #byProduct = new Map<string, Takings>();
  readonly #byMethod = new Map<PaymentMethod, Takings>();
  readonly #byMonth = new Map<string, Takings>();
  readonly #byDay = new Map<CalendarDate, Takings>();
  readonly #byTaxRate = new Map<number, Takings>();
  readonly #otherCurrencies = new Map<Currency, Takings>();

  constructor(
    private readonly currency: Currency,
    private readonly zone: TimeZone,
  ) {}

  get figures(): RevenueFigures {
    return {
      ...this.#total,
      currency: this.currency,
      byProduct: highestNetFirst(this.#byProduct).map(([productUuid, sums]) => ({ productUuid, ...sums })),
      byMethod: highestNetFirst(this.#byMethod).map(([method, sums]) => ({ method, ...sums })),
      byMonth: inOrder(this.#byMonth).map(([month, sums]) => ({ month, ...sums })),
      byDay: inOrder(this.#byDay).map(([date, sums]) => ({ date, ...sums })),
      byTaxRate: inOrder(this.#byTaxRate).map(([taxRate, sums]) => ({ taxRate, ...sums })),
      otherCurrencies: inOrder(this.#otherCurrencies).map(([currency, sums]) => ({ currency, ...sums })),
    };
  }

  count(entry: JournalEntry): void {
    // An order for nothing has an entry, for the sake of its receipt, but moved no money.
    if (entry.amount === 0) return;
    for (const takings of this.#takingsThatCount(entry)) {
      if (entry.kind === 'payment') {
        takings.gross += entry.amount;
        takings.payments++;
      } else {
        takings.refunded -= entry.amount;
      }
      takings.net += entry.amount;
      takings.tax += entry.tax;
    }
  }

  #takingsThatCount({ currency, at, productUuid, method, taxRate }: JournalEntry): Takings[] {
    if (currency !== this.currency) return [takingsOf(this.#otherCurrencies, currency)];
    const date = dateOfDay(this.zone.dayAt(at));
    return [
      this.#total,
      takingsOf(this.#byProduct, productUuid),
      takingsOf(this.#byMethod, method),
      takingsOf(this.#byMonth, date.slice(0, -'-01'.length)),
      takingsOf(this.#byDay, date),
      takingsOf(this.#byTaxRate, taxRate),
    ];
  }
}

function noTakings(): Takings {
  return { gross: 0, refunded: 0, net: 0, tax: 0, payments: 0 };
}

function takingsOf<Key>(groups: Map<Key, Takings>, key: Key): Takings {
  const takings = groups.get(key) ?? noTakings();
  groups.set(key, takings);
  return takings;
}

function inOrder<Key extends string | number>(groups: Map<Key, Takings>): [Key, Takings][] {
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

function highestNetFirst<Key extends string>(groups: Map<Key, Takings>): [Key, Takings][] {
  return inOrder(groups).sort(([, a], [, b]) => b.net - a.net);
}

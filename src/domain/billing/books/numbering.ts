import { conflict } from '../../errors.js';
import { validCount } from '../../limits.js';

/** Each series is counted by itself. Reversals are numbered among the credit notes. */
export const NUMBER_SERIES = { receipts: 'R', creditNotes: 'C' } as const;
export type NumberSeries = keyof typeof NUMBER_SERIES;

export const NEXT_NUMBER_BOUNDS = { minimum: 1, maximum: 999_999_999 } as const;

export interface NumberingState {
  readonly series: NumberSeries;
  readonly next: number;
}

export interface NumberingEvent {
  readonly type: 'receipts.numbering-raised';
  readonly data: { series: NumberSeries; from: number; to: number };
}

/** A number is taken in the commit that stores its document, so there is neither a gap nor a repeat. */
export class Numbering {
  #state: NumberingState;
  readonly #events: NumberingEvent[] = [];

  constructor(state: NumberingState) {
    this.#state = state;
  }

  get state(): NumberingState {
    return this.#state;
  }

  get events(): readonly NumberingEvent[] {
    return this.#events;
  }

  take(): string {
    const { series, next } = this.#state;
    this.#state = { series, next: next + 1 };
    return documentNumber(series, next);
  }

  raiseTo(field: string, to: number): void {
    const { series, next: from } = this.#state;
    if (validCount(field, to, NEXT_NUMBER_BOUNDS) < from) {
      throw conflict('number-already-used', 'error.receipt.numberUsed', { next: from }).withDetails({
        field,
      });
    }
    if (to === from) return;
    this.#state = { series, next: to };
    this.#events.push({ type: 'receipts.numbering-raised', data: { series, from, to } });
  }
}

export function documentNumber(series: NumberSeries, count: number): string {
  return `${NUMBER_SERIES[series]}-${String(count).padStart(6, '0')}`;
}

import { conflict, DomainError } from '../errors.js';
import { validCount, validName } from '../limits.js';
import { message } from '../message.js';
import { type Changes, patch } from '../patch.js';
import { type CalendarDate, dateOfDay } from '../time/calendar-date.js';
import type { Instant } from '../time/instant.js';
import type { Span } from '../time/span.js';
import { TimeZone } from '../time/time-zone.js';
import { type ShopSettings, shopSettings, validShopSettings } from './shop-settings.js';

/** Those of the shop are absent until they are set: `shopSettings` gives their defaults. */
export interface StudioSettings extends Partial<ShopSettings> {
  readonly name: string;
  readonly timeZone: string;
  readonly freeCancelHours: number;
  readonly lateCancelBonus: number;
  readonly bookingHorizonWeeks: number;
  readonly minNoticeMinutes: number;
  readonly reminderHours: number;
  readonly selfSignUp: boolean;
  readonly classBookingOpensDays?: number;
  readonly maxBookingsPerWeek?: number;
}

export interface StudioState extends StudioSettings {
  /** Of the closures that are not over. They are kept here too, so that a booking needs no further read to know them. */
  readonly closedTimes?: readonly (Span & { readonly uuid: string })[];
  /** There is an order. The first one sets this, and so collides with a change of currency. */
  readonly isCurrencyFixed?: boolean;
}

export const DEFAULT_SETTINGS: StudioSettings = {
  name: 'My studio',
  timeZone: 'UTC',
  freeCancelHours: 24,
  lateCancelBonus: 1,
  bookingHorizonWeeks: 6,
  minNoticeMinutes: 0,
  reminderHours: 26,
  selfSignUp: true,
};

export const SETTING_BOUNDS = {
  freeCancelHours: { minimum: 0, maximum: 720 },
  lateCancelBonus: { minimum: 0, maximum: 100 },
  bookingHorizonWeeks: { minimum: 1, maximum: 104 },
  minNoticeMinutes: { minimum: 0, maximum: 43_200 },
  reminderHours: { minimum: 0, maximum: 720 },
  classBookingOpensDays: { minimum: 1, maximum: 730 },
  maxBookingsPerWeek: { minimum: 1, maximum: 100 },
} as const;

export interface StudioEvent {
  readonly type: 'studio.changed';
  readonly data: { fields: readonly string[] };
}

export class Studio {
  #settings: StudioState;
  readonly #events: StudioEvent[] = [];

  constructor(settings: StudioState) {
    this.#settings = settings;
  }

  get settings(): StudioState {
    return this.#settings;
  }

  get events(): readonly StudioEvent[] {
    return this.#events;
  }

  change(changes: Changes<StudioSettings>): void {
    const before = { ...this.#settings, ...shopSettings(this.#settings) };
    const { next, fields } = patch<StudioSettings>(before, {
      ...changes,
      currency: changes.currency?.toUpperCase(),
    });
    if (fields.length === 0) return;
    for (const [field, bounds] of Object.entries(SETTING_BOUNDS)) {
      const value = next[field as keyof typeof SETTING_BOUNDS];
      if (value !== undefined) validCount(field, value, bounds);
    }
    const shop = validShopSettings(shopSettings(next));
    if (before.isCurrencyFixed && shop.currency !== before.currency) {
      throw conflict('currency-fixed', 'error.money.currencyFixed', {
        currency: before.currency,
      }).withDetails({ field: 'currency' });
    }
    const valid = {
      ...next,
      ...shop,
      name: validName('name', next.name),
      timeZone: TimeZone.validName('timeZone', next.timeZone),
    };
    const changed = Object.entries(valid).filter(([field]) => fields.includes(field));
    this.#settings = { ...this.#settings, ...Object.fromEntries(changed) };
    this.#events.push({ type: 'studio.changed', data: { fields } });
  }
}

export function todayAt({ timeZone }: Pick<StudioSettings, 'timeZone'>, now: Instant): CalendarDate {
  return dateOfDay(TimeZone.named(timeZone).dayAt(now));
}

export function isSignUpOpen(settings: StudioSettings, hasAdmin: boolean): boolean {
  return settings.selfSignUp && hasAdmin;
}

export function assertSignUpOpen(settings: StudioSettings, hasAdmin: boolean): void {
  if (isSignUpOpen(settings, hasAdmin)) return;
  throw new DomainError('forbidden', 'sign-up-closed', message('error.signIn.signUpClosed'));
}

export interface StudioRepository {
  settings(): Promise<StudioState>;
  update(change: (studio: Studio) => void): Promise<void>;
  fixCurrency(): Promise<void>;
}

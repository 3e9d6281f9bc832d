import type { StudioState } from '../../../domain/studio/studio.js';
import { Table } from '../table.js';

/** The key of a table that has one row. */
export const THE_STUDIO = 'studio';

export interface StudioRow extends StudioState {
  readonly id: string;
}

/** Empty until a setting is changed. */
export const studioTable = new Table<StudioRow>('studio', 'id', {
  id: 'text',
  name: 'text',
  timeZone: 'text',
  freeCancelHours: 'integer',
  lateCancelBonus: 'integer',
  bookingHorizonWeeks: 'integer',
  minNoticeMinutes: 'integer',
  reminderHours: 'integer',
  selfSignUp: 'boolean',
  classBookingOpensDays: 'integer',
  maxBookingsPerWeek: 'integer',
  closedTimes: 'json',
  currency: 'text',
  isCurrencyFixed: 'boolean',
  pricesIncludeTax: 'boolean',
  taxRate: 'json',
  trainersSell: 'boolean',
  legalName: 'text',
  address: 'text',
  taxNumber: 'text',
  bankDetails: 'text',
});

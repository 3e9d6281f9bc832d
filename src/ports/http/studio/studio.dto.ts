import { ApiSchema } from '@nestjs/swagger';
import { MAX_NAME_LENGTH, PERCENT_BOUNDS } from '../../../domain/limits.js';
import { SELLER_LIMITS, shopSettings } from '../../../domain/studio/shop-settings.js';
import { SETTING_BOUNDS, type StudioState } from '../../../domain/studio/studio.js';
import { ZONE } from '../schema/examples.js';
import { ChangesTo, Field } from '../schema/field.js';

const OPENS_DAYS = {
  optional: true,
  ...SETTING_BOUNDS.classBookingOpensDays,
  description:
    'Attendees can book a class, or wait for it, from this many days before. Unset, there is no limit.',
  example: 14,
};
const PER_WEEK = {
  optional: true,
  ...SETTING_BOUNDS.maxBookingsPerWeek,
  description: 'What an attendee can book in one week from Monday. Unset, there is no limit.',
  example: 3,
};

const LEGAL_NAME = {
  optional: true,
  maxLength: MAX_NAME_LENGTH,
  description: 'For receipts. Unset, they bear `name`.',
};
const ADDRESS = {
  optional: true,
  maxLength: SELLER_LIMITS.address,
  description: 'For receipts, in several lines.',
};
const TAX_NUMBER = { optional: true, maxLength: SELLER_LIMITS.taxNumber, description: 'For receipts.' };
const BANK_DETAILS = {
  optional: true,
  maxLength: SELLER_LIMITS.bankDetails,
  description: 'Shown to those who pay by transfer.',
};

class RequiredSettings {
  @Field.text({ maxLength: MAX_NAME_LENGTH, example: 'Northside Strength' })
  name!: string;

  @Field.text({ ...ZONE })
  timeZone!: string;

  @Field.integer({ ...SETTING_BOUNDS.freeCancelHours, example: 24 })
  freeCancelHours!: number;

  @Field.integer({ ...SETTING_BOUNDS.lateCancelBonus, example: 1 })
  lateCancelBonus!: number;

  @Field.integer({ ...SETTING_BOUNDS.bookingHorizonWeeks, example: 6 })
  bookingHorizonWeeks!: number;

  @Field.integer({ ...SETTING_BOUNDS.minNoticeMinutes, example: 0 })
  minNoticeMinutes!: number;

  @Field.integer({ ...SETTING_BOUNDS.reminderHours, example: 26 })
  reminderHours!: number;

  @Field.boolean()
  selfSignUp!: boolean;

  @Field.text({ description: 'A code of ISO 4217. It is fixed once an order exists.', example: 'EUR' })
  currency!: string;

  @Field.boolean({ description: 'Whether tax is part of a price, or added to it.' })
  pricesIncludeTax!: boolean;

  @Field.number({
    ...PERCENT_BOUNDS,
    description: 'A percentage, for products with none of their own.',
    example: 19,
  })
  taxRate!: number;

  @Field.boolean({ description: 'Whether trainers can sell, record payments and see orders.' })
  trainersSell!: boolean;
}

@ApiSchema({ name: 'Studio' })
export class StudioAnswer extends RequiredSettings {
  @Field.integer(OPENS_DAYS)
  classBookingOpensDays?: number;

  @Field.integer(PER_WEEK)
  maxBookingsPerWeek?: number;

  @Field.boolean({ description: 'Whether an order exists.' })
  isCurrencyFixed!: boolean;

  @Field.text(LEGAL_NAME)
  legalName?: string;

  @Field.text(ADDRESS)
  address?: string;

  @Field.text(TAX_NUMBER)
  taxNumber?: string;

  @Field.text(BANK_DETAILS)
  bankDetails?: string;
}

export class ChangeStudioRequest extends ChangesTo(RequiredSettings) {
  @Field.integer({ ...OPENS_DAYS, nullable: true })
  classBookingOpensDays?: number | null;

  @Field.integer({ ...PER_WEEK, nullable: true })
  maxBookingsPerWeek?: number | null;

  @Field.text({ ...LEGAL_NAME, nullable: true })
  legalName?: string | null;

  @Field.text({ ...ADDRESS, nullable: true })
  address?: string | null;

  @Field.text({ ...TAX_NUMBER, nullable: true })
  taxNumber?: string | null;

  @Field.text({ ...BANK_DETAILS, nullable: true })
  bankDetails?: string | null;
}

/** Field by field, because stored settings also carry their row's key. */
export function studioAnswer(settings: StudioState): StudioAnswer {
  return {
    name: settings.name,
    timeZone: settings.timeZone,
    freeCancelHours: settings.freeCancelHours,
    lateCancelBonus: settings.lateCancelBonus,
    bookingHorizonWeeks: settings.bookingHorizonWeeks,
    minNoticeMinutes: settings.minNoticeMinutes,
    reminderHours: settings.reminderHours,
    selfSignUp: settings.selfSignUp,
    classBookingOpensDays: settings.classBookingOpensDays,
    maxBookingsPerWeek: settings.maxBookingsPerWeek,
    ...shopSettings(settings),
    isCurrencyFixed: settings.isCurrencyFixed ?? false,
  };
}

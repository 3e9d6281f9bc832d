import { ApiSchema } from '@nestjs/swagger';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import { SETTING_BOUNDS, type StudioSettings } from '../../../domain/studio/studio.js';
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
}

@ApiSchema({ name: 'Studio' })
export class StudioAnswer extends RequiredSettings {
  @Field.integer(OPENS_DAYS)
  classBookingOpensDays?: number;

  @Field.integer(PER_WEEK)
  maxBookingsPerWeek?: number;
}

export class ChangeStudioRequest extends ChangesTo(RequiredSettings) {
  @Field.integer({ ...OPENS_DAYS, nullable: true })
  classBookingOpensDays?: number | null;

  @Field.integer({ ...PER_WEEK, nullable: true })
  maxBookingsPerWeek?: number | null;
}

/** Field by field, because stored settings also carry their row's key. */
export function studioAnswer(settings: StudioSettings): StudioAnswer {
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
  };
}

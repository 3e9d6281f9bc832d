import { ApiSchema } from '@nestjs/swagger';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import { SETTING_BOUNDS, type StudioSettings } from '../../../domain/studio/studio.js';
import { ZONE } from '../schema/examples.js';
import { ChangesTo, Field } from '../schema/field.js';

@ApiSchema({ name: 'Studio' })
export class StudioAnswer {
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

export class ChangeStudioRequest extends ChangesTo(StudioAnswer) {}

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
  };
}

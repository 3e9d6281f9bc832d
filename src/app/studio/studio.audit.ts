import { message } from '../../domain/message.js';
import type { StudioEvent, StudioSettings } from '../../domain/studio/studio.js';
import { AuditWording, type FieldLabels, labelsOf, type Wording } from '../audit-wording.js';

const FIELDS: FieldLabels<StudioSettings> = {
  name: message('audit.studio.field.name'),
  timeZone: message('audit.studio.field.timeZone'),
  freeCancelHours: message('audit.studio.field.freeCancelHours'),
  lateCancelBonus: message('audit.studio.field.lateCancelBonus'),
  bookingHorizonWeeks: message('audit.studio.field.bookingHorizonWeeks'),
  minNoticeMinutes: message('audit.studio.field.minNoticeMinutes'),
  reminderHours: message('audit.studio.field.reminderHours'),
  classBookingOpensDays: message('audit.studio.field.classBookingOpensDays'),
  maxBookingsPerWeek: message('audit.studio.field.maxBookingsPerWeek'),
  selfSignUp: message('audit.studio.field.selfSignUp'),
  currency: message('audit.studio.field.currency'),
  pricesIncludeTax: message('audit.studio.field.pricesIncludeTax'),
  taxRate: message('audit.studio.field.taxRate'),
  trainersSell: message('audit.studio.field.trainersSell'),
  legalName: message('audit.studio.field.legalName'),
  address: message('audit.studio.field.address'),
  taxNumber: message('audit.studio.field.taxNumber'),
  bankDetails: message('audit.studio.field.bankDetails'),
};

export class StudioWording extends AuditWording {
  readonly sentences: Wording<StudioEvent> = {
    'studio.changed': ({ data }, { actor }) =>
      message('audit.studio.changed', { actor, fields: labelsOf(data.fields, FIELDS) }),
  };
}

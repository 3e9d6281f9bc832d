import { message, type MessageValue } from '../../../domain/message.js';
import type { TimetableEvent } from '../../../domain/scheduling/timetable/events.js';
import type { EntryChanges } from '../../../domain/scheduling/timetable/timetable-entry.js';
import {
  type AuditContext,
  AuditWording,
  type FieldLabels,
  labelsOf,
  type Wording,
} from '../../audit-wording.js';

const FIELDS: FieldLabels<EntryChanges> = {
  days: message('audit.timetable.field.days'),
  until: message('audit.timetable.field.until'),
};

export class TimetableWording extends AuditWording {
  readonly sentences: Wording<TimetableEvent> = {
    'timetable.created': (event, context) => message('audit.timetable.created', valuesOf(event, context)),
    'timetable.changed': (event, context) =>
      message('audit.timetable.changed', {
        ...valuesOf(event, context),
        fields: labelsOf(event.data.fields, FIELDS),
      }),
    'timetable.date-blocked': (event, context) =>
      message('audit.timetable.dateBlocked', { ...valuesOf(event, context), date: event.data.date }),
    'timetable.date-dismissed': (event, context) =>
      message('audit.timetable.dateDismissed', { ...valuesOf(event, context), date: event.data.date }),
  };
}

function valuesOf(
  { trainerUuid, data }: TimetableEvent,
  { actor, name }: AuditContext,
): Record<'actor' | 'className' | 'trainer', MessageValue> {
  return { actor, className: name(data.classTypeUuid), trainer: name(trainerUuid) };
}

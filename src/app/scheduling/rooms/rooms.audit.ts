import { message } from '../../../domain/message.js';
import type { RoomChanges, RoomEvent } from '../../../domain/scheduling/room.js';
import { AuditWording, type FieldLabels, labelsOf, type Wording } from '../../audit-wording.js';

const FIELDS: FieldLabels<RoomChanges> = {
  name: message('audit.room.field.name'),
  capacity: message('audit.room.field.capacity'),
  active: message('audit.room.field.active'),
};

export class RoomsWording extends AuditWording {
  readonly sentences: Wording<RoomEvent> = {
    'room.created': ({ data }, { actor, name }) =>
      message('audit.room.created', { actor, name: name(data.roomUuid) }),
    'room.changed': ({ data }, { actor, name }) =>
      message('audit.room.changed', {
        actor,
        name: name(data.roomUuid),
        fields: labelsOf(data.fields, FIELDS),
      }),
  };
}

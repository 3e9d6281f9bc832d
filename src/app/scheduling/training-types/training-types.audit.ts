import { message } from '../../../domain/message.js';
import type { TrainingTypeChanges, TrainingTypeEvent } from '../../../domain/scheduling/training-type.js';
import { AuditWording, type FieldLabels, labelsOf, type Wording } from '../../audit-wording.js';

const FIELDS: FieldLabels<TrainingTypeChanges> = {
  name: message('audit.trainingType.field.name'),
  durationMinutes: message('audit.trainingType.field.durationMinutes'),
  bufferMinutes: message('audit.trainingType.field.bufferMinutes'),
  credits: message('audit.trainingType.field.credits'),
  roomUuids: message('audit.trainingType.field.roomUuids'),
  active: message('audit.trainingType.field.active'),
};

export class TrainingTypesWording extends AuditWording {
  readonly sentences: Wording<TrainingTypeEvent> = {
    'training-type.created': ({ data }, { actor, name }) =>
      message('audit.trainingType.created', { actor, name: name(data.typeUuid) }),
    'training-type.changed': ({ data }, { actor, name }) =>
      message('audit.trainingType.changed', {
        actor,
        name: name(data.typeUuid),
        fields: labelsOf(data.fields, FIELDS),
      }),
  };
}

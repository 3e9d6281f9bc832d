import { message } from '../../../domain/message.js';
import type { ClassTypeChanges, ClassTypeEvent } from '../../../domain/scheduling/group-class/class-type.js';
import { AuditWording, type FieldLabels, labelsOf, type Wording } from '../../audit-wording.js';

const FIELDS: FieldLabels<ClassTypeChanges> = {
  name: message('audit.classType.field.name'),
  description: message('audit.classType.field.description'),
  color: message('audit.classType.field.color'),
  durationMinutes: message('audit.classType.field.durationMinutes'),
  capacity: message('audit.classType.field.capacity'),
  credits: message('audit.classType.field.credits'),
  active: message('audit.classType.field.active'),
};

export class ClassTypesWording extends AuditWording {
  readonly sentences: Wording<ClassTypeEvent> = {
    'class-type.created': ({ data }, { actor, name }) =>
      message('audit.classType.created', { actor, name: name(data.classTypeUuid) }),
    'class-type.changed': ({ data }, { actor, name }) =>
      message('audit.classType.changed', {
        actor,
        name: name(data.classTypeUuid),
        fields: labelsOf(data.fields, FIELDS),
      }),
  };
}

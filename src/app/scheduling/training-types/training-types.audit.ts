import type { TrainingTypeEvent } from '../../../domain/scheduling/training-type.js';
import { AuditWording, fieldsInWords, type Wording } from '../../audit-wording.js';

export class TrainingTypesWording extends AuditWording {
  readonly sentences: Wording<TrainingTypeEvent> = {
    'training-type.created': ({ data }, say) =>
      `${say.actor} added the training type ${say.name(data.typeUuid)}.`,
    'training-type.changed': ({ data }, say) =>
      `${say.actor} changed the ${fieldsInWords(data.fields)} of the training type ${say.name(data.typeUuid)}.`,
  };
}

import type { StudioEvent } from '../../domain/studio/studio.js';
import { AuditWording, fieldsInWords, type Wording } from '../audit-wording.js';

export class StudioWording extends AuditWording {
  readonly sentences: Wording<StudioEvent> = {
    'studio.changed': ({ data }, say) => `${say.actor} changed the studio's ${fieldsInWords(data.fields)}.`,
  };
}

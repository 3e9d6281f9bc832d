import type { ApiKeyEvent } from '../../../domain/identity/api-key.js';
import { AuditWording, type Wording } from '../../audit-wording.js';

export class ApiKeysWording extends AuditWording {
  readonly sentences: Wording<ApiKeyEvent> = {
    'api-key.created': ({ data }, say) => `${say.actor} made the API key ${say.name(data.keyUuid)}.`,
    'api-key.revoked': ({ data }, say) => `${say.actor} revoked the API key ${say.name(data.keyUuid)}.`,
  };
}

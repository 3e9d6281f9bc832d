import type { ApiKeyEvent } from '../../../domain/identity/api-key.js';
import { message } from '../../../domain/message.js';
import { AuditWording, type Wording } from '../../audit-wording.js';

export class ApiKeysWording extends AuditWording {
  readonly sentences: Wording<ApiKeyEvent> = {
    'api-key.created': ({ data }, { actor, name }) =>
      message('audit.apiKey.created', { actor, name: name(data.keyUuid) }),
    'api-key.revoked': ({ data }, { actor, name }) =>
      message('audit.apiKey.revoked', { actor, name: name(data.keyUuid) }),
  };
}

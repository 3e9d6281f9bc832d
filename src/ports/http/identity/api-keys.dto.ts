import { ApiSchema } from '@nestjs/swagger';
import type { ListedApiKey } from '../../../app/identity/api-keys/api-keys.read-model.js';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';
import { formatInstant } from '../../../domain/time/instant.js';
import { Created } from '../schema/answers.js';
import { Field } from '../schema/field.js';
import { PageAnswer } from '../schema/paging.js';

const NAME = { maxLength: MAX_NAME_LENGTH, description: 'Shown as who did it.', example: 'Billing' };

export class CreateApiKeyRequest {
  @Field.text(NAME)
  name!: string;

  @Field.boolean({ optional: true, default: false })
  readOnly?: boolean;
}

@ApiSchema({ name: 'CreatedApiKey' })
export class CreatedApiKeyAnswer extends Created {
  @Field.text({ description: 'Send it as the bearer token. It is shown only this once.' })
  token!: string;
}

@ApiSchema({ name: 'ApiKey' })
class ApiKeyAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.text(NAME)
  name!: string;

  @Field.boolean()
  readOnly!: boolean;

  @Field.instant()
  createdAt!: string;
}

@ApiSchema({ name: 'ApiKeys' })
export class ApiKeysAnswer extends PageAnswer {
  @Field.object(ApiKeyAnswer, { many: true, description: 'Those in use, oldest first.' })
  apiKeys!: ApiKeyAnswer[];
}

export function apiKeyAnswer({ uuid, name, readOnly, createdAt }: ListedApiKey): ApiKeyAnswer {
  return { uuid, name, readOnly, createdAt: formatInstant(createdAt) };
}

import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { ApiKey, assertManagesKeys } from '../../../domain/identity/api-key.js';
import { newUuid } from '../../new-uuid.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { API_KEY_PREFIX, newToken } from '../token.js';

export interface CreatedApiKey {
  readonly uuid: string;
  readonly token: string;
}

export class CreateApiKey extends Command<CreatedApiKey> {
  constructor(
    readonly actor: Actor,
    readonly request: { readonly name: string; readonly readOnly?: boolean },
  ) {
    super();
  }
}

@CommandHandler(CreateApiKey)
export class CreateApiKeyHandler implements ICommandHandler<CreateApiKey> {
  constructor(private readonly unitOfWork: IdentityUnitOfWork) {}

  async execute({ actor, request: { name, readOnly = false } }: CreateApiKey): Promise<CreatedApiKey> {
    assertManagesKeys(actor);
    const uuid = newUuid();
    const token = newToken(API_KEY_PREFIX);
    await this.unitOfWork.run({ actor, lock: uuid }, ({ apiKeys, now }) =>
      apiKeys.add(ApiKey.issue({ uuid, name, readOnly, tokenHash: token.hash }, now)),
    );
    return { uuid, token: token.secret };
  }
}

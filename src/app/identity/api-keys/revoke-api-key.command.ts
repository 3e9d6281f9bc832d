import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { assertManagesKeys } from '../../../domain/identity/api-key.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';

export class RevokeApiKey extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly keyUuid: string,
  ) {
    super();
  }
}

@CommandHandler(RevokeApiKey)
export class RevokeApiKeyHandler implements ICommandHandler<RevokeApiKey> {
  constructor(private readonly unitOfWork: IdentityUnitOfWork) {}

  async execute({ actor, keyUuid }: RevokeApiKey): Promise<void> {
    assertManagesKeys(actor);
    await this.unitOfWork.run({ actor, lock: keyUuid }, ({ apiKeys }) =>
      apiKeys.update(keyUuid, (key) => key.revoke()),
    );
  }
}

import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertPerson } from '../../../domain/actor.js';
import { signedOut } from '../../../domain/identity/external-identity.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { hashToken } from '../token.js';
import { IdentityProvider, isIdToken } from './identity-provider.js';

export class SignOut extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly token: string,
  ) {
    super();
  }
}

@CommandHandler(SignOut)
export class SignOutHandler implements ICommandHandler<SignOut> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly provider: IdentityProvider,
  ) {}

  async execute({ actor, token }: SignOut): Promise<void> {
    assertPerson(actor, 'error.forbidden.signOut');
    const identity = isIdToken(token) ? await this.provider.verify(token) : undefined;
    await this.unitOfWork.run({ actor, lock: actor.uuid }, async ({ sessions, externalIdentities }) => {
      if (!identity) return sessions.remove(hashToken(token));
      const externalIdentity = await externalIdentities.get(identity.uid);
      if (externalIdentity) externalIdentities.save(signedOut(externalIdentity, identity));
    });
  }
}

import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { VISITOR } from '../../../domain/actor.js';
import { newUuid } from '../../new-uuid.js';
import { UserFeeds } from '../access.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { newToken } from '../token.js';
import { IdentityProvider } from './identity-provider.js';
import { resolveUser } from './resolve-user.js';
import type { SignedIn } from './signed-in.js';

/** Gives an ordinary session for an ID token. */
export class ExchangeIdToken extends Command<SignedIn> {
  constructor(
    readonly idToken: string,
    /** Used only if this signs someone up. */
    readonly displayName?: string,
  ) {
    super();
  }
}

@CommandHandler(ExchangeIdToken)
export class ExchangeIdTokenHandler implements ICommandHandler<ExchangeIdToken> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly provider: IdentityProvider,
    private readonly feeds: UserFeeds,
  ) {}

  async execute({ idToken, displayName }: ExchangeIdToken): Promise<SignedIn> {
    const identity = await this.provider.verify(idToken);
    const newcomer = { uuid: newUuid(), displayName };
    const token = newToken();

    return this.unitOfWork.run({ actor: VISITOR, lock: identity.uid }, async (transaction) => {
      const user = await resolveUser(transaction, identity, newcomer, this.feeds);
      transaction.sessions.add(user.signIn(token.hash, transaction.now));
      return { uuid: user.uuid, token: token.secret };
    });
  }
}

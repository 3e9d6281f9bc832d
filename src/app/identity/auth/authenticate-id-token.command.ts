import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, VISITOR } from '../../../domain/actor.js';
import { DomainError } from '../../../domain/errors.js';
import { assertMayEnter, type Identity, signInRefused } from '../../../domain/identity/external-identity.js';
import { newUuid } from '../../new-uuid.js';
import { UserFeeds } from '../access.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { CredentialsReadModel } from './credentials.read-model.js';
import { IdentityProvider } from './identity-provider.js';
import { resolveUser } from './resolve-user.js';

/** Turns an ID token that is sent as the bearer token into an actor. A command, since it may be a first sign-in. */
export class AuthenticateIdToken extends Command<Actor> {
  constructor(readonly idToken: string) {
    super();
  }
}

@CommandHandler(AuthenticateIdToken)
export class AuthenticateIdTokenHandler implements ICommandHandler<AuthenticateIdToken> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly credentials: CredentialsReadModel,
    private readonly provider: IdentityProvider,
    private readonly feeds: UserFeeds,
  ) {}

  async execute({ idToken }: AuthenticateIdToken): Promise<Actor> {
    try {
      const { uuid, roles } = await this.#personFor(await this.provider.verify(idToken));
      return { kind: 'person', uuid, roles };
    } catch (error) {
      // Any other refusal would read as the answer to the request that carried the token.
      throw error instanceof DomainError && error.kind !== 'unavailable'
        ? signInRefused(error.reason)
        : error;
    }
  }

  async #personFor(identity: Identity): Promise<Pick<Actor, 'uuid' | 'roles'>> {
    const known = await this.credentials.externalIdentity(identity.uid);
    if (known) {
      assertMayEnter(identity, known.externalIdentity, known.holder);
      return known.holder;
    }
    const newcomer = { uuid: newUuid() };
    return this.unitOfWork.run({ actor: VISITOR, lock: identity.uid }, (transaction) =>
      resolveUser(transaction, identity, newcomer, this.feeds),
    );
  }
}

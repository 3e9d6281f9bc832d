import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { VISITOR } from '../../../domain/actor.js';
import { holderOf, usableLink } from '../../../domain/identity/link.js';
import { confirmAddressThrough } from '../../../domain/identity/mailed-link.js';
import { UserFeeds } from '../access.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { hashToken, newToken } from '../token.js';
import { IdentityProvider } from './identity-provider.js';
import { PasswordHasher } from './password-hasher.js';
import { bindThroughLink } from './resolve-user.js';
import { checkSignInMethod, type SignInMethod } from './sign-in-method.js';
import type { SignedIn } from './signed-in.js';

/** Where people sign in through Firebase, their account there takes the password's place. */
export class SetPasswordThroughLink extends Command<SignedIn> {
  constructor(
    readonly linkToken: string,
    readonly method: SignInMethod,
  ) {
    super();
  }
}

@CommandHandler(SetPasswordThroughLink)
export class SetPasswordThroughLinkHandler implements ICommandHandler<SetPasswordThroughLink> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly hasher: PasswordHasher,
    private readonly provider: IdentityProvider,
    private readonly feeds: UserFeeds,
  ) {}

  async execute({ linkToken, method }: SetPasswordThroughLink): Promise<SignedIn> {
    const { passwordHash, identity } = await checkSignInMethod(method, this.hasher, this.provider);
    const linkHash = hashToken(linkToken);
    const token = newToken();

    return this.unitOfWork.run({ actor: VISITOR, lock: linkHash }, async (transaction) => {
      const { links, users, sessions, now } = transaction;
      const link = usableLink(await links.take(linkHash), ['invitation', 'reset-password'], now);
      return users.update(holderOf(link), async (user) => {
        confirmAddressThrough(link, user);
        await this.feeds.revoke(transaction, user.uuid);
        if (identity) {
          user.claimThrough(link);
          await bindThroughLink(transaction, identity, user);
        } else {
          user.setPasswordThrough(link, passwordHash);
        }
        sessions.add(user.signIn(token.hash, now));
        return { uuid: user.uuid, token: token.secret };
      });
    });
  }
}

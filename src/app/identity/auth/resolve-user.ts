import { normalizeEmail } from '../../../domain/identity/email.js';
import {
  accountAlreadyBound,
  assertMayEnter,
  type Identity,
  nameOf,
  personAlreadyBound,
  verifiedAddress,
} from '../../../domain/identity/external-identity.js';
import { User } from '../../../domain/identity/user.js';
import { assertSignUpOpen } from '../../../domain/studio/studio.js';
import type { UserFeeds } from '../access.js';
import type { IdentityTransaction } from '../identity.unit-of-work.js';

/** The person whom `identity` is. A first sign-in claims whoever has its address, or else signs up as `newcomer`. */
export async function resolveUser(
  transaction: IdentityTransaction,
  identity: Identity,
  newcomer: { uuid: string; displayName?: string },
  feeds: UserFeeds,
): Promise<User> {
  const { externalIdentities, users, studio, admins, now } = transaction;
  const known = await externalIdentities.get(identity.uid);
  if (known) {
    const user = await users.get(known.userUuid);
    assertMayEnter(identity, known, user.state);
    return user;
  }

  const email = normalizeEmail(verifiedAddress(identity));
  const externalIdentity = { uid: identity.uid, userUuid: (await users.uuidByEmail(email)) ?? newcomer.uuid };
  externalIdentities.save(externalIdentity);
  if (externalIdentity.userUuid !== newcomer.uuid) {
    return users.update(externalIdentity.userUuid, async (user) => {
      assertMayEnter(identity, externalIdentity, user.state);
      if (await externalIdentities.of(user.uuid)) throw personAlreadyBound();
      if (!user.state.emailConfirmed) await feeds.revoke(transaction, user.uuid);
      user.claimByAddress();
      return user;
    });
  }

  assertSignUpOpen(await studio.settings(), await admins.hasAny());
  const { uuid, displayName = nameOf(identity) } = newcomer;
  const user = User.signUp({ uuid, email, displayName }, now);
  user.claimByAddress();
  await users.add(user);
  return user;
}

/** For whoever holds a link: it proves who they are, so their address does not matter, and it replaces an earlier account. */
export async function bindThroughLink(
  { externalIdentities }: IdentityTransaction,
  identity: Identity,
  user: User,
): Promise<void> {
  const known = await externalIdentities.get(identity.uid);
  if (known) {
    if (known.userUuid !== user.uuid) throw accountAlreadyBound();
    assertMayEnter(identity, known, user.state);
    return;
  }
  await externalIdentities.removeOf(user.uuid);
  externalIdentities.save({ uid: identity.uid, userUuid: user.uuid });
}

import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertPerson } from '../../../domain/actor.js';
import { validPassword, wrongPassword } from '../../../domain/identity/password.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { newToken } from '../token.js';
import { CredentialsReadModel } from './credentials.read-model.js';
import { PasswordHasher } from './password-hasher.js';
import type { SignedIn } from './signed-in.js';

/** Ends all of the caller's sessions, and starts a new one. */
export class ChangePassword extends Command<SignedIn> {
  constructor(
    readonly actor: Actor,
    readonly currentPassword: string,
    readonly newPassword: string,
  ) {
    super();
  }
}

@CommandHandler(ChangePassword)
export class ChangePasswordHandler implements ICommandHandler<ChangePassword> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly credentials: CredentialsReadModel,
    private readonly hasher: PasswordHasher,
  ) {}

  async execute({ actor, currentPassword, newPassword }: ChangePassword): Promise<SignedIn> {
    assertPerson(actor, 'error.forbidden.changeOwnPassword');
    validPassword('newPassword', newPassword);
    const currentHash = (await this.credentials.byUuid(actor.uuid))?.passwordHash;
    if (!(await this.hasher.matches(currentPassword, currentHash)) || !currentHash) throw wrongPassword();
    const passwordHash = await this.hasher.hash(newPassword);
    const token = newToken();

    await this.unitOfWork.run({ actor, lock: actor.uuid }, ({ users, sessions, now }) =>
      users.update(actor.uuid, (user) => {
        user.replacePassword(currentHash, passwordHash);
        sessions.add(user.signIn(token.hash, now));
      }),
    );
    return { uuid: actor.uuid, token: token.secret };
  }
}

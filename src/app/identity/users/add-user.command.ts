import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { normalizeEmail } from '../../../domain/identity/email.js';
import { validPassword } from '../../../domain/identity/password.js';
import type { NewUser } from '../../../domain/identity/state.js';
import { User } from '../../../domain/identity/user.js';
import { newUuid } from '../../new-uuid.js';
import { PublicUrl } from '../../public-url.js';
import { PasswordHasher } from '../auth/password-hasher.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { newToken } from '../token.js';

export interface NewPerson extends Omit<NewUser, 'uuid' | 'passwordHash'> {
  /** Without one, they choose their own through a link. */
  readonly password?: string;
}

export interface AddedUser {
  readonly uuid: string;
  readonly inviteUrl?: string;
}

export class AddUser extends Command<AddedUser> {
  constructor(
    readonly actor: Actor,
    readonly person: NewPerson,
  ) {
    super();
  }
}

@CommandHandler(AddUser)
export class AddUserHandler implements ICommandHandler<AddUser> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly hasher: PasswordHasher,
    private readonly publicUrl: PublicUrl,
  ) {}

  async execute({ actor, person }: AddUser): Promise<AddedUser> {
    assertAdmin(actor, 'error.forbidden.addPeople');
    const { password, ...details } = person;
    const passwordHash =
      password === undefined ? undefined : await this.hasher.hash(validPassword('password', password));
    const invitation = passwordHash ? undefined : newToken();
    const uuid = newUuid();

    await this.unitOfWork.run(
      { actor, lock: normalizeEmail(person.email) },
      async ({ users, admins, links, now }) => {
        const user = User.add({ ...details, uuid, passwordHash }, now);
        if (invitation) links.add(user.invite(invitation.hash, now));
        if (user.isActiveAdmin) await admins.update((roster) => roster.follow(user));
        await users.add(user);
      },
    );
    return { uuid, inviteUrl: invitation && this.publicUrl.link('invitation', invitation.secret) };
  }
}

import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { PublicUrl } from '../../public-url.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { newToken } from '../token.js';

/** Gives a new one-time link through which the person chooses a password. */
export class InviteUser extends Command<string> {
  constructor(
    readonly actor: Actor,
    readonly userUuid: string,
  ) {
    super();
  }
}

@CommandHandler(InviteUser)
export class InviteUserHandler implements ICommandHandler<InviteUser> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly publicUrl: PublicUrl,
  ) {}

  async execute({ actor, userUuid }: InviteUser): Promise<string> {
    assertAdmin(actor, 'error.forbidden.invitePeople');
    const token = newToken();
    await this.unitOfWork.run({ actor, lock: userUuid }, ({ users, links, now }) =>
      users.update(userUuid, (user) => links.add(user.invite(token.hash, now))),
    );
    return this.publicUrl.link('invitation', token.secret);
  }
}

import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin, assertSelfOrAdmin } from '../../../domain/actor.js';
import { type AccessChanges, type ProfileChanges, touchesAccess } from '../../../domain/identity/state.js';
import { revokeAccess, UserBookings } from '../access.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';

export class ChangeUser extends Command<void> {
  constructor(
    readonly actor: Actor,
    readonly userUuid: string,
    readonly changes: ProfileChanges & AccessChanges,
  ) {
    super();
  }
}

@CommandHandler(ChangeUser)
export class ChangeUserHandler implements ICommandHandler<ChangeUser> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly bookings: UserBookings,
  ) {}

  async execute({ actor, userUuid, changes }: ChangeUser): Promise<void> {
    assertSelfOrAdmin(actor, userUuid, 'error.forbidden.changeOthers');
    const changesAccess = touchesAccess(changes);
    if (changesAccess) assertAdmin(actor, 'error.forbidden.changeAccess');

    await this.unitOfWork.run({ actor, lock: userUuid }, (transaction) =>
      transaction.users.update(userUuid, async (user) => {
        user.changeProfile(changes);
        if (!changesAccess) return;
        user.changeAccess(changes);
        if (user.events.some(({ type }) => type === 'user.sign-in-reset'))
          await transaction.externalIdentities.removeOf(userUuid);
        await revokeAccess(transaction, user, this.bookings);
      }),
    );
  }
}

import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { VISITOR } from '../../../domain/actor.js';
import { holderOf, usableLink } from '../../../domain/identity/link.js';
import { confirmAddressThrough } from '../../../domain/identity/mailed-link.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { hashToken } from '../token.js';

export class ConfirmAddress extends Command<void> {
  constructor(readonly linkToken: string) {
    super();
  }
}

@CommandHandler(ConfirmAddress)
export class ConfirmAddressHandler implements ICommandHandler<ConfirmAddress> {
  constructor(private readonly unitOfWork: IdentityUnitOfWork) {}

  execute({ linkToken }: ConfirmAddress): Promise<void> {
    const linkHash = hashToken(linkToken);
    return this.unitOfWork.run({ actor: VISITOR, lock: linkHash }, async ({ links, users, now }) => {
      const link = usableLink(await links.take(linkHash), ['confirm-address'], now);
      await users.update(holderOf(link), (user) => confirmAddressThrough(link, user));
    });
  }
}

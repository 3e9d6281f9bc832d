import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { SYSTEM } from '../../../domain/actor.js';
import { newLink } from '../../../domain/identity/link.js';
import { newToken } from '../../identity/token.js';
import { PublicUrl } from '../../public-url.js';
import { BackOfficeUnitOfWork } from '../back-office.unit-of-work.js';

/** Gives a link that makes the first admin, or nothing if there is one. */
export class IssueSetUpLink extends Command<string | undefined> {}

@CommandHandler(IssueSetUpLink)
export class IssueSetUpLinkHandler implements ICommandHandler<IssueSetUpLink> {
  constructor(
    private readonly unitOfWork: BackOfficeUnitOfWork,
    private readonly publicUrl: PublicUrl,
  ) {}

  execute(): Promise<string | undefined> {
    const token = newToken();
    return this.unitOfWork.run({ actor: SYSTEM, lock: 'studio' }, async ({ admins, links, now }) => {
      if (await admins.hasAny()) return undefined;
      links.add(newLink('set-up', token.hash, now));
      return this.publicUrl.link('set-up', token.secret);
    });
  }
}

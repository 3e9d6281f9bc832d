import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Role } from '../../../domain/actor.js';
import { usableLink } from '../../../domain/identity/link.js';
import { User } from '../../../domain/identity/user.js';
import { validName } from '../../../domain/limits.js';
import { Schedule, type WeeklyHours } from '../../../domain/scheduling/calendar/schedule.js';
import { IdentityProvider } from '../../identity/auth/identity-provider.js';
import { PasswordHasher } from '../../identity/auth/password-hasher.js';
import { bindThroughLink } from '../../identity/auth/resolve-user.js';
import { checkSignInMethod, type SignInMethod } from '../../identity/auth/sign-in-method.js';
import type { SignedIn } from '../../identity/auth/signed-in.js';
import { hashToken, newToken } from '../../identity/token.js';
import { newUuid } from '../../new-uuid.js';
import { BackOfficeUnitOfWork } from '../back-office.unit-of-work.js';

export interface SetUpForm extends SignInMethod {
  readonly email: string;
  readonly displayName: string;
  /** From the set-up link. */
  readonly token: string;
  readonly studioName?: string;
  readonly timeZone?: string;
  readonly trainsPeople?: boolean;
  readonly weeklyHours?: readonly WeeklyHours[];
}

/** Makes the first admin, and with `trainsPeople` a studio that can be booked at once. */
export class SetUpStudio extends Command<SignedIn> {
  constructor(readonly form: SetUpForm) {
    super();
  }
}

@CommandHandler(SetUpStudio)
export class SetUpStudioHandler implements ICommandHandler<SetUpStudio> {
  constructor(
    private readonly unitOfWork: BackOfficeUnitOfWork,
    private readonly hasher: PasswordHasher,
    private readonly provider: IdentityProvider,
  ) {}

  async execute({ form }: SetUpStudio): Promise<SignedIn> {
    const { email, displayName, timeZone, trainsPeople, weeklyHours = [] } = form;
    const name = form.studioName === undefined ? undefined : validName('studioName', form.studioName);
    const { passwordHash, identity } = await checkSignInMethod(form, this.hasher, this.provider);
    const uuid = newUuid();
    const token = newToken();
    const roles: Role[] = trainsPeople ? ['trainer', 'admin'] : ['admin'];
    // The link is their authority, and the history names them as the one who set the studio up.
    const actor = { kind: 'person', uuid, roles } as const;

    await this.unitOfWork.run({ actor, lock: 'studio' }, async (transaction) => {
      const { links, users, admins, studio, schedules, sessions, now } = transaction;
      usableLink(await links.take(hashToken(form.token)), ['set-up'], now);
      const user = User.add({ uuid, email, displayName, roles, passwordHash }, now);
      await admins.update((roster) => roster.enterFirst(user));
      await users.add(user);
      if (identity) await bindThroughLink(transaction, identity, user);
      await studio.update((settings) => settings.change({ name, timeZone }));
      if (trainsPeople && weeklyHours.length > 0) {
        await schedules.replace(
          new Schedule(uuid, { timeZone: (await studio.settings()).timeZone, weeklyHours }),
        );
      }
      sessions.add(user.signIn(token.hash, now));
    });
    return { uuid, token: token.secret };
  }
}

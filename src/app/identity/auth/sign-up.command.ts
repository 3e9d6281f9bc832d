import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { VISITOR } from '../../../domain/actor.js';
import { normalizeEmail } from '../../../domain/identity/email.js';
import { validPassword } from '../../../domain/identity/password.js';
import { User } from '../../../domain/identity/user.js';
import { assertSignUpOpen } from '../../../domain/studio/studio.js';
import { newUuid } from '../../new-uuid.js';
import { IdentityUnitOfWork } from '../identity.unit-of-work.js';
import { newToken } from '../token.js';
import { PasswordHasher } from './password-hasher.js';
import type { SignedIn } from './signed-in.js';

export interface SignUpForm {
  readonly email: string;
  readonly password: string;
  readonly displayName: string;
}

export class SignUp extends Command<SignedIn> {
  constructor(readonly form: SignUpForm) {
    super();
  }
}

@CommandHandler(SignUp)
export class SignUpHandler implements ICommandHandler<SignUp> {
  constructor(
    private readonly unitOfWork: IdentityUnitOfWork,
    private readonly hasher: PasswordHasher,
  ) {}

  async execute({ form }: SignUp): Promise<SignedIn> {
    const { email, displayName } = form;
    const passwordHash = await this.hasher.hash(validPassword('password', form.password));
    const uuid = newUuid();
    const token = newToken();

    await this.unitOfWork.run({ actor: VISITOR, lock: normalizeEmail(email) }, async (transaction) => {
      const { studio, admins, users, sessions, now } = transaction;
      assertSignUpOpen(await studio.settings(), await admins.hasAny());
      const user = User.signUp({ uuid, email, displayName, passwordHash }, now);
      await users.add(user);
      sessions.add(user.signIn(token.hash, now));
    });
    return { uuid, token: token.secret };
  }
}

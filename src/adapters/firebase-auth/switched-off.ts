import { IdentityProvider } from '../../app/identity/auth/identity-provider.js';
import { PasswordHasher } from '../../app/identity/auth/password-hasher.js';
import { DomainError } from '../../domain/errors.js';
import { message } from '../../domain/message.js';

/** Every use of a password goes through the hasher, so with this one none is left open. */
export class PasswordsOff extends PasswordHasher {
  hash(): Promise<never> {
    const reason = message('error.signIn.passwordsOff');
    return Promise.reject(new DomainError('forbidden', 'passwords-off', reason));
  }

  matches(): Promise<never> {
    return this.hash();
  }
}

export class FirebaseOff extends IdentityProvider {
  readonly client = undefined;

  verify(): Promise<never> {
    const reason = message('error.signIn.firebaseOff');
    return Promise.reject(new DomainError('forbidden', 'firebase-off', reason));
  }
}

import { IdentityProvider } from '../../app/identity/auth/identity-provider.js';
import { PasswordHasher } from '../../app/identity/auth/password-hasher.js';
import { DomainError } from '../../domain/errors.js';

/** Every use of a password goes through the hasher, so with this one none is left open. */
export class PasswordsOff extends PasswordHasher {
  hash(): Promise<never> {
    const message = 'This studio signs in through Firebase, and has no passwords of its own.';
    return Promise.reject(new DomainError('forbidden', 'passwords-off', message));
  }

  matches(): Promise<never> {
    return this.hash();
  }
}

export class FirebaseOff extends IdentityProvider {
  readonly client = undefined;

  verify(): Promise<never> {
    const message = 'This studio takes no Firebase ID tokens. Sign in with a password.';
    return Promise.reject(new DomainError('forbidden', 'firebase-off', message));
  }
}

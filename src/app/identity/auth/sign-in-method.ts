import { invalidField } from '../../../domain/errors.js';
import type { Identity } from '../../../domain/identity/external-identity.js';
import { validPassword } from '../../../domain/identity/password.js';
import type { IdentityProvider } from './identity-provider.js';
import type { PasswordHasher } from './password-hasher.js';

/** How the holder of a link wants to sign in from now on: one of the two. */
export interface SignInMethod {
  readonly password?: string;
  readonly idToken?: string;
}

type CheckedMethod =
  { passwordHash: string; identity?: undefined } | { passwordHash?: undefined; identity: Identity };

export async function checkSignInMethod(
  { password, idToken }: SignInMethod,
  hasher: PasswordHasher,
  provider: IdentityProvider,
): Promise<CheckedMethod> {
  if (password !== undefined && idToken !== undefined)
    throw invalidField('error.signIn.idTokenWithPassword', { field: 'idToken' });
  if (idToken !== undefined) return { identity: await provider.verify(idToken) };
  if (password !== undefined) return { passwordHash: await hasher.hash(validPassword('password', password)) };
  throw invalidField('error.field.required', { field: provider.client ? 'idToken' : 'password' });
}

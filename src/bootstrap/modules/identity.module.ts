import { Module } from '@nestjs/common';
import { Argon2Hasher } from '../../adapters/argon2-hasher.js';
import { FirebaseOff, PasswordsOff } from '../../adapters/firebase-auth/switched-off.js';
import { StoreApiKeysReadModel } from '../../adapters/store/identity/api-keys.read-model.js';
import { StoreCredentialsReadModel } from '../../adapters/store/identity/credentials.read-model.js';
import { IdentityCheck } from '../../adapters/store/identity/identity.check.js';
import { IdentityErasure } from '../../adapters/store/identity/identity.erasure.js';
import { StoreIdentityUnitOfWork } from '../../adapters/store/identity/identity.unit-of-work.js';
import { StoreUsersReadModel } from '../../adapters/store/identity/users.read-model.js';
import { ApiKeysWording } from '../../app/identity/api-keys/api-keys.audit.js';
import { ApiKeysReadModel } from '../../app/identity/api-keys/api-keys.read-model.js';
import { CreateApiKeyHandler } from '../../app/identity/api-keys/create-api-key.command.js';
import { ListApiKeysHandler } from '../../app/identity/api-keys/list-api-keys.query.js';
import { RevokeApiKeyHandler } from '../../app/identity/api-keys/revoke-api-key.command.js';
import { AuthenticateIdTokenHandler } from '../../app/identity/auth/authenticate-id-token.command.js';
import { AuthenticateHandler } from '../../app/identity/auth/authenticate.query.js';
import { ChangePasswordHandler } from '../../app/identity/auth/change-password.command.js';
import { ConfirmAddressHandler } from '../../app/identity/auth/confirm-address.command.js';
import { CredentialsReadModel } from '../../app/identity/auth/credentials.read-model.js';
import { ExchangeIdTokenHandler } from '../../app/identity/auth/exchange-id-token.command.js';
import { FindAccountHandler } from '../../app/identity/auth/find-account.query.js';
import { GetSignInOptionsHandler } from '../../app/identity/auth/get-sign-in-options.query.js';
import { IdentityProvider } from '../../app/identity/auth/identity-provider.js';
import { PasswordHasher } from '../../app/identity/auth/password-hasher.js';
import { RecoverAccountHandler } from '../../app/identity/auth/recover-account.command.js';
import { SetPasswordThroughLinkHandler } from '../../app/identity/auth/set-password-through-link.command.js';
import { SignInHandler } from '../../app/identity/auth/sign-in.command.js';
import { SignOutHandler } from '../../app/identity/auth/sign-out.command.js';
import { SignUpHandler } from '../../app/identity/auth/sign-up.command.js';
import { IdentityUnitOfWork } from '../../app/identity/identity.unit-of-work.js';
import { AddUserHandler } from '../../app/identity/users/add-user.command.js';
import { ChangeUserHandler } from '../../app/identity/users/change-user.command.js';
import { GetUserHandler } from '../../app/identity/users/get-user.query.js';
import { InviteUserHandler } from '../../app/identity/users/invite-user.command.js';
import { ListUsersHandler } from '../../app/identity/users/list-users.query.js';
import { UsersWording } from '../../app/identity/users/users.audit.js';
import { UsersReadModel } from '../../app/identity/users/users.read-model.js';
import { AppDependencies } from './app-dependencies.js';
import { StudioModule } from './studio.module.js';

const HANDLERS = [
  CreateApiKeyHandler,
  ListApiKeysHandler,
  RevokeApiKeyHandler,
  AuthenticateIdTokenHandler,
  AuthenticateHandler,
  ChangePasswordHandler,
  ConfirmAddressHandler,
  ExchangeIdTokenHandler,
  FindAccountHandler,
  GetSignInOptionsHandler,
  RecoverAccountHandler,
  SetPasswordThroughLinkHandler,
  SignInHandler,
  SignOutHandler,
  SignUpHandler,
  AddUserHandler,
  ChangeUserHandler,
  GetUserHandler,
  InviteUserHandler,
  ListUsersHandler,
];

const ADAPTERS = [
  { provide: IdentityUnitOfWork, useClass: StoreIdentityUnitOfWork },
  { provide: UsersReadModel, useClass: StoreUsersReadModel },
  { provide: CredentialsReadModel, useClass: StoreCredentialsReadModel },
  { provide: PasswordHasher, useFactory: passwordHasher, inject: [AppDependencies] },
  { provide: IdentityProvider, useFactory: identityProvider, inject: [AppDependencies] },
  { provide: ApiKeysReadModel, useClass: StoreApiKeysReadModel },
];

/** Found through the `Registry`. */
const REGISTERED = [ApiKeysWording, UsersWording, IdentityCheck, IdentityErasure];

@Module({
  imports: [StudioModule],
  providers: [...HANDLERS, ...ADAPTERS, ...REGISTERED],
  exports: [UsersReadModel, CredentialsReadModel, PasswordHasher, IdentityProvider],
})
export class IdentityModule {}

/** People sign in with passwords or through Firebase, never both. */
function passwordHasher({ settings, hasher }: AppDependencies): PasswordHasher {
  return settings.firebaseAuth ? new PasswordsOff() : (hasher ?? new Argon2Hasher());
}

/** Firebase's code is loaded only when it is the one chosen. */
async function identityProvider({ settings, keyAgent }: AppDependencies): Promise<IdentityProvider> {
  if (!settings.firebaseAuth) return new FirebaseOff();
  const { FirebaseIdentities } = await import('../../adapters/firebase-auth/firebase-identities.js');
  return new FirebaseIdentities(settings.firebaseAuth, { httpAgent: keyAgent });
}

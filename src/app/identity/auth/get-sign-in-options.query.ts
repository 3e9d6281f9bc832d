import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { isSignUpOpen } from '../../../domain/studio/studio.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { CredentialsReadModel } from './credentials.read-model.js';
import { type FirebaseClientConfig, IdentityProvider } from './identity-provider.js';

export interface SignInOptions {
  readonly studioName: string;
  readonly needsSetUp: boolean;
  readonly signUpOpen: boolean;
  readonly sendsMail: boolean;
  readonly auth: 'local' | 'firebase';
  readonly firebase?: FirebaseClientConfig;
}

export abstract class MailStatus {
  abstract readonly isSetUp: boolean;
}

/** What a visitor may know before signing in. */
export class GetSignInOptions extends Query<SignInOptions> {}

@QueryHandler(GetSignInOptions)
export class GetSignInOptionsHandler implements IQueryHandler<GetSignInOptions> {
  constructor(
    private readonly studio: StudioReadModel,
    private readonly provider: IdentityProvider,
    private readonly credentials: CredentialsReadModel,
    private readonly mail: MailStatus,
  ) {}

  async execute(): Promise<SignInOptions> {
    const [settings, hasAdmin] = await Promise.all([this.studio.settings(), this.credentials.hasAdmin()]);
    const firebase = this.provider.client;
    return {
      studioName: settings.name,
      needsSetUp: !hasAdmin,
      signUpOpen: isSignUpOpen(settings, hasAdmin),
      sendsMail: this.mail.isSetUp,
      auth: firebase ? 'firebase' : 'local',
      firebase,
    };
  }
}

import type { Role } from '../../../domain/actor.js';
import type { ApiKeyState } from '../../../domain/identity/api-key.js';
import type { ExternalIdentity } from '../../../domain/identity/external-identity.js';
import type { Session, SessionHolder } from '../../../domain/identity/session.js';

export interface Credentials extends SessionHolder {
  readonly roles: readonly Role[];
  readonly passwordHash?: string;
}

export interface HeldSession {
  readonly session: Session;
  readonly holder: Credentials;
}

export interface HeldExternalIdentity {
  readonly externalIdentity: ExternalIdentity;
  readonly holder: Credentials;
}

export abstract class CredentialsReadModel {
  abstract hasAdmin(): Promise<boolean>;
  abstract byEmail(email: string): Promise<Credentials | undefined>;
  abstract byUuid(uuid: string): Promise<Credentials | undefined>;
  abstract externalIdentity(uid: string): Promise<HeldExternalIdentity | undefined>;
  /** Shows a change made by this process at once, and one made by another within 5 seconds. */
  abstract session(tokenHash: string): Promise<HeldSession | undefined>;
  /** As fresh as a session. */
  abstract apiKey(tokenHash: string): Promise<ApiKeyState | undefined>;
}

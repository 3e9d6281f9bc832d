import type { Identity } from '../../../domain/identity/external-identity.js';

/** What a browser needs to sign in at Firebase. None of it is secret. */
export interface FirebaseClientConfig {
  readonly projectId: string;
  readonly apiKey?: string;
  readonly authDomain: string;
  readonly emulatorUrl?: string;
}

/** The outside service that people sign in at, where the studio does not keep passwords itself. */
export abstract class IdentityProvider {
  /** Absent when there is no such service. */
  abstract readonly client?: FirebaseClientConfig;

  /** Throws `invalid-id-token` for a bad token, and an `unavailable` error if it cannot tell. */
  abstract verify(idToken: string): Promise<Identity>;
}

/** An ID token is three parts with dots between. Our own tokens have no dot. */
export function isIdToken(token: string): boolean {
  return token.split('.').length === 3;
}

import { randomUUID } from 'node:crypto';
import type { Agent } from 'node:http';
import { initializeApp } from 'firebase-admin/app';
import { type Auth, getAuth } from 'firebase-admin/auth';
import { type FirebaseClientConfig, IdentityProvider } from '../../app/identity/auth/identity-provider.js';
import { DomainError } from '../../domain/errors.js';
import type { Identity } from '../../domain/identity/external-identity.js';
import { message } from '../../domain/message.js';

/** firebase-admin would wait for Google's keys without end. */
const DEADLINE_MS = 5000;

/** firebase-admin gives a failure to fetch the keys the same code as a bad token. Only the wording differs. */
const UNREACHABLE = /^Error (while making request|fetching public keys)/;

/** Checks ID tokens against Google's public keys, which takes no service account. */
export class FirebaseIdentities extends IdentityProvider {
  readonly #auth: Auth;
  readonly #deadlineMs: number;

  constructor(
    readonly client: FirebaseClientConfig,
    { httpAgent, deadlineMs = DEADLINE_MS }: { httpAgent?: Agent; deadlineMs?: number } = {},
  ) {
    super();
    this.#auth = getAuth(initializeApp({ projectId: client.projectId, httpAgent }, `auth-${randomUUID()}`));
    this.#deadlineMs = deadlineMs;
  }

  async verify(idToken: string): Promise<Identity> {
    let timer: NodeJS.Timeout | undefined;
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(unavailable(new Error('No answer in time.'))), this.#deadlineMs);
    });
    const checked = this.#auth.verifyIdToken(idToken).catch((error: unknown) => {
      throw this.#explain(error as Error);
    });
    const token = await Promise.race([checked, deadline]).finally(() => clearTimeout(timer));
    return {
      uid: token.uid,
      email: typeof token.email === 'string' ? token.email : undefined,
      emailVerified: token.email_verified === true,
      name: typeof token.name === 'string' ? token.name : undefined,
      signedInAt: (token.auth_time ?? token.iat) * 1000,
    };
  }

  #explain(error: Error & { code?: string }): DomainError {
    const { code = '' } = error;
    if (code.startsWith('app/') || code === 'auth/internal-error' || UNREACHABLE.test(error.message)) {
      return unavailable(error);
    }
    const reason =
      code === 'auth/id-token-expired'
        ? message('error.signIn.idTokenExpired')
        : message('error.signIn.idTokenInvalid', { project: this.client.projectId });
    return new DomainError('unauthenticated', 'invalid-id-token', reason);
  }
}

function unavailable(cause: Error): DomainError {
  const reason = message('error.signIn.firebaseUnreachable');
  return Object.assign(new DomainError('unavailable', 'firebase-unavailable', reason), { cause });
}

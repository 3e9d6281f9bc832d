import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Actor } from '../../../domain/actor.js';
import { DomainError } from '../../../domain/errors.js';
import { actorOf } from '../../../domain/identity/api-key.js';
import { signInRefused } from '../../../domain/identity/external-identity.js';
import { isSessionValid } from '../../../domain/identity/session.js';
import { message } from '../../../domain/message.js';
import { Clock } from '../../clock.js';
import { API_KEY_PREFIX, hashToken } from '../token.js';
import { CredentialsReadModel } from './credentials.read-model.js';

/** Turns a bearer token into the actor that every other command and query carries. */
export class Authenticate extends Query<Actor> {
  constructor(readonly token: string) {
    super();
  }
}

@QueryHandler(Authenticate)
export class AuthenticateHandler implements IQueryHandler<Authenticate> {
  constructor(
    private readonly credentials: CredentialsReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ token }: Authenticate): Promise<Actor> {
    if (token.startsWith(API_KEY_PREFIX)) {
      const key = await this.credentials.apiKey(hashToken(token));
      if (!key || key.revoked) throw keyNotValid();
      return actorOf(key);
    }

    const found = await this.credentials.session(hashToken(token));
    if (!found || !isSessionValid(found.session, found.holder, this.clock.now())) throw unauthenticated();
    return { kind: 'person', uuid: found.holder.uuid, roles: found.holder.roles };
  }
}

export function keyNotValid(): DomainError {
  return signInRefused(message('error.signIn.keyNotValid'));
}

export function unauthenticated(): DomainError {
  return new DomainError('unauthenticated', 'unauthenticated', message('error.signIn.required'));
}

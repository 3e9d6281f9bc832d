import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { DomainError } from '../../../domain/errors.js';
import { normalizeEmail } from '../../../domain/identity/email.js';
import { message } from '../../../domain/message.js';
import { CredentialsReadModel } from './credentials.read-model.js';

/** The uuid of the person who has exactly this address. */
export class FindAccount extends Query<string> {
  constructor(
    readonly actor: Actor,
    readonly email: string,
  ) {
    super();
  }
}

@QueryHandler(FindAccount)
export class FindAccountHandler implements IQueryHandler<FindAccount> {
  constructor(private readonly credentials: CredentialsReadModel) {}

  async execute({ actor, email }: FindAccount): Promise<string> {
    assertAdmin(actor, 'error.forbidden.findByEmail');
    const person = await this.credentials.byEmail(normalizeEmail(email));
    if (!person) throw nobodyHas(email);
    return person.uuid;
  }
}

export function nobodyHas(email: string): DomainError {
  return new DomainError('not-found', 'user-not-found', message('error.email.unknown', { email }));
}

import { Query, QueryHandler, type IQueryHandler } from '@nestjs/cqrs';
import { DomainError } from '../../../domain/errors.js';
import { type Actor, assertAdmin } from '../../../domain/actor.js';
import { normalizeEmail } from '../../../domain/identity/email.js';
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
    assertAdmin(actor, 'look people up by their address');
    const person = await this.credentials.byEmail(normalizeEmail(email));
    if (!person) throw nobodyHas(email);
    return person.uuid;
  }
}

export function nobodyHas(email: string): DomainError {
  return new DomainError('not-found', 'user-not-found', `Nobody has the address ${email}.`);
}

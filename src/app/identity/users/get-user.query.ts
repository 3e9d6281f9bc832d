import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertPerson, assertStaff, canSeePerson } from '../../../domain/actor.js';
import { notFound } from '../../../domain/errors.js';
import { Clock } from '../../clock.js';
import { type Person, UsersReadModel } from './users.read-model.js';

export class GetUser extends Query<Person> {
  constructor(
    readonly actor: Actor,
    readonly userUuid: string,
  ) {
    super();
  }
}

@QueryHandler(GetUser)
export class GetUserHandler implements IQueryHandler<GetUser> {
  constructor(
    private readonly users: UsersReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, userUuid }: GetUser): Promise<Person> {
    if (actor.uuid === userUuid) assertPerson(actor, 'error.forbidden.lookUpSelf');
    else assertStaff(actor, 'error.forbidden.lookUpOthers');
    const person = await this.users.get(userUuid, this.clock.now());
    if (!person || !canSeePerson(actor, person)) throw notFound('user');
    return person;
  }
}

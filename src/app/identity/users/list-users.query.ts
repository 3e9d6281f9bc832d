import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, assertStaff, isAdmin, type Role } from '../../../domain/actor.js';
import { Clock } from '../../clock.js';
import { type Page, type PageRequest, validPage } from '../../paging.js';
import { type Person, type UserCriteria, UsersReadModel } from './users.read-model.js';

export interface UserFilter extends PageRequest {
  readonly role?: Role;
  readonly search?: string;
}

/** Admins see everyone; trainers see the attendees. */
export class ListUsers extends Query<Page<Person>> {
  constructor(
    readonly actor: Actor,
    readonly filter: UserFilter,
  ) {
    super();
  }
}

@QueryHandler(ListUsers)
export class ListUsersHandler implements IQueryHandler<ListUsers> {
  constructor(
    private readonly users: UsersReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, filter }: ListUsers): Promise<Page<Person>> {
    return await this.users.list(usersVisibleTo(actor, filter), validPage(filter), this.clock.now());
  }
}

export function usersVisibleTo(actor: Actor, { role, search }: UserFilter): UserCriteria {
  assertStaff(actor, 'error.forbidden.listPeople');
  const roles: Role[] = role ? [role] : [];
  if (!isAdmin(actor)) roles.push('attendee');
  return { roles, search };
}

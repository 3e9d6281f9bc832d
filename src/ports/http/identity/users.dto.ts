import { ApiSchema } from '@nestjs/swagger';
import type { Person } from '../../../app/identity/users/users.read-model.js';
import { mainRole, type Role, ROLES } from '../../../domain/actor.js';
import { MAX_PHONE_LENGTH } from '../../../domain/identity/state.js';
import { Created, optionalInstant } from '../schema/answers.js';
import { ZONE } from '../schema/examples.js';
import { Field } from '../schema/field.js';
import { PageAnswer, PageQuery } from '../schema/paging.js';
import { EMAIL, PASSWORD, PERSON_NAME } from './examples.js';

const ADMINS_ONLY = { description: 'For admins only.' };

export class AddUserRequest {
  @Field.text({ ...EMAIL })
  email!: string;

  @Field.text({ ...PERSON_NAME })
  displayName!: string;

  @Field.oneOf(ROLES, { many: true })
  roles!: Role[];

  @Field.text({
    optional: true,
    ...PASSWORD,
    description: 'Without one, the answer holds a link through which they choose it.',
  })
  password?: string;

  @Field.text({ optional: true, maxLength: MAX_PHONE_LENGTH })
  phone?: string;
}

export class ChangeUserRequest {
  @Field.text({ optional: true, ...PERSON_NAME })
  displayName?: string;

  @Field.text({ optional: true, ...ZONE, nullable: true })
  timeZone?: string | null;

  @Field.text({ optional: true, maxLength: MAX_PHONE_LENGTH, nullable: true })
  phone?: string | null;

  @Field.oneOf(ROLES, { optional: true, many: true, ...ADMINS_ONLY })
  roles?: Role[];

  @Field.boolean({ optional: true, ...ADMINS_ONLY })
  active?: boolean;

  @Field.text({ optional: true, ...EMAIL, ...ADMINS_ONLY })
  email?: string;

  @Field.boolean({ optional: true, ...ADMINS_ONLY })
  emailConfirmed?: boolean;
}

export class UsersQuery extends PageQuery {
  @Field.oneOf(ROLES, { optional: true })
  role?: Role;

  @Field.text({
    optional: true,
    description:
      'The starts of words in the name, in any order, or the start of the email address. Case and accents are ignored.',
  })
  search?: string;
}

@ApiSchema({ name: 'User' })
export class UserAnswer {
  @Field.uuid()
  uuid!: string;

  @Field.text({ ...EMAIL })
  email!: string;

  @Field.text({ ...PERSON_NAME })
  displayName!: string;

  @Field.oneOf(ROLES, { description: 'The first held of trainer, admin and attendee.' })
  role!: Role;

  @Field.oneOf(ROLES, { many: true })
  roles!: readonly Role[];

  @Field.integer({ example: 4 })
  balance!: number;

  @Field.boolean()
  active!: boolean;

  @Field.boolean()
  emailConfirmed!: boolean;

  @Field.text({ optional: true })
  phone?: string;

  @Field.text({ optional: true, ...ZONE })
  timeZone?: string;

  @Field.instant({ optional: true, description: 'Set once they are erased. Their `email` is then empty.' })
  erasedAt?: string;
}

@ApiSchema({ name: 'Users' })
export class UsersAnswer extends PageAnswer {
  @Field.object(UserAnswer, { many: true })
  users!: UserAnswer[];
}

@ApiSchema({ name: 'AddedUser' })
export class AddedUserAnswer extends Created {
  @Field.text({ optional: true })
  inviteUrl?: string;
}

@ApiSchema({ name: 'Invitation' })
export class InvitationAnswer {
  @Field.text({ description: 'Works once, within 7 days.' })
  inviteUrl!: string;
}

export function userAnswer(person: Person): UserAnswer {
  return { ...person, role: mainRole(person), erasedAt: optionalInstant(person.erasedAt) };
}

import { type DomainError, invalidField } from '../errors.js';
import { lengthOf } from '../limits.js';

export const PASSWORD_LENGTH = { minLength: 8, maxLength: 256 } as const;

export function validPassword(field: string, password: string): string {
  const { minLength, maxLength } = PASSWORD_LENGTH;
  const length = lengthOf(password);
  if (length < minLength || length > maxLength) {
    throw invalidField('error.password.length', { field, minimum: minLength, maximum: maxLength });
  }
  return password;
}

export function wrongPassword(): DomainError {
  return invalidField('error.password.wrong', { field: 'currentPassword' }, 'wrong-password');
}

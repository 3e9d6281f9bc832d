import { type DomainError, invalidField } from '../errors.js';
import { lengthOf } from '../limits.js';

export const PASSWORD_LENGTH = { minLength: 8, maxLength: 256 } as const;

export function validPassword(field: string, password: string): string {
  const { minLength, maxLength } = PASSWORD_LENGTH;
  const length = lengthOf(password);
  if (length < minLength || length > maxLength) {
    throw invalidField(field, `must have ${minLength} to ${maxLength} characters`);
  }
  return password;
}

export function wrongPassword(): DomainError {
  return invalidField('currentPassword', 'is not your password', 'wrong-password');
}

import { MAX_EMAIL_LENGTH } from '../../../domain/identity/email.js';
import { PASSWORD_LENGTH } from '../../../domain/identity/password.js';
import { MAX_NAME_LENGTH } from '../../../domain/limits.js';

export const EMAIL = { maxLength: MAX_EMAIL_LENGTH, example: 'ana@example.com' };

export const PASSWORD = { ...PASSWORD_LENGTH, example: 'a long passphrase' };

export const PERSON_NAME = { maxLength: MAX_NAME_LENGTH, example: 'Ana Silva' };

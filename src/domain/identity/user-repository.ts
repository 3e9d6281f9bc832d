import { conflict, type DomainError } from '../errors.js';
import type { User } from './user.js';

/**
 * Storing a person also claims their address, and throws `emailTaken` if it is someone else's.
 * It refuses an API key that adds, changes or promotes staff, so no handler can forget to ask.
 */
export interface UserRepository {
  add(user: User): Promise<void>;
  get(uuid: string): Promise<User>;
  uuidByEmail(email: string): Promise<string | undefined>;
  /** Of those that the studio has. Their people are read too, so that changing each costs no further trip. */
  uuidsByEmail(emails: readonly string[]): Promise<Map<string, string>>;
  /** Anyone but an active trainer is `trainer-not-found`. */
  getTrainer(uuid: string): Promise<User>;
  /** Any of the active trainers. The commit does not depend on the answer. */
  trainerUuids(limit: number): Promise<string[]>;
  update<T>(uuid: string, change: (user: User) => T | Promise<T>): Promise<T>;
}

export function emailTaken(): DomainError {
  return conflict('email-taken', 'error.email.taken');
}

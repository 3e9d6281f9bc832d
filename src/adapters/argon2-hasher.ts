import { PasswordHasher } from '../app/identity/auth/password-hasher.js';
import { ModuleNotLoaded } from './module-not-loaded.js';

const { hash, verify } = await import('@node-rs/argon2').catch((error: unknown) => {
  throw new ModuleNotLoaded('@node-rs/argon2', error);
});

/** OWASP's setting for Argon2id, which is the library's default variant: 19 MiB, two passes, one lane. */
const STRENGTH = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

/** Hashes on Node's thread pool, so signing in never holds up a booking. */
export class Argon2Hasher extends PasswordHasher {
  constructor(private readonly strength = STRENGTH) {
    super();
  }

  hash(password: string): Promise<string> {
    return hash(normalize(password), this.strength);
  }

  async matches(password: string, stored: string | undefined): Promise<boolean> {
    if (stored !== undefined) return verify(stored, normalize(password));
    await this.hash(password);
    return false;
  }
}

/** Keyboards differ in whether "é" is one code point or two. */
const normalize = (password: string): string => password.normalize('NFC');

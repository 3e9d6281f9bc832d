import { hash, randomBytes } from 'node:crypto';

export interface Token {
  /** Shown to its holder once. */
  readonly secret: string;
  /** What the store keeps. */
  readonly hash: string;
}

/** Tells a key from a session, here and for the scanners that look for leaked secrets. */
export const API_KEY_PREFIX = 'spotter_key_';

export function newToken(prefix = ''): Token {
  const secret = prefix + randomBytes(32).toString('base64url');
  return { secret, hash: hashToken(secret) };
}

/** 256 random bits cannot be guessed, so unlike a password they need no slow hash. */
export function hashToken(secret: string): string {
  return hash('sha256', secret, 'hex');
}

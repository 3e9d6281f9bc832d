export abstract class PasswordHasher {
  abstract hash(password: string): Promise<string>;

  /** Takes as long without a hash as with one, so that the time tells nobody which addresses are known. */
  abstract matches(password: string, hash: string | undefined): Promise<boolean>;
}

/** Where people reach this installation. It comes from the settings, never from a request. */
export class PublicUrl {
  /** A function, because with `PORT=0` the port is known only once the server listens. */
  constructor(private readonly currentBase: () => string) {}

  get base(): string {
    return this.currentBase();
  }

  /** The token is in the fragment, which browsers send to no server and so to no log. */
  link(page: string, token: string): string {
    return `${this.base}/${page}#token=${token}`;
  }
}

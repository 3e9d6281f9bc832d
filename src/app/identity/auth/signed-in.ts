export interface SignedIn {
  readonly uuid: string;
  readonly token: string;
}

/** The events that nobody has been told of yet. Each enters it in the commit that stores it. */
export interface Outbox {
  /** Removes the oldest, and returns their uuids. Of two commits that take the same one, one fails. */
  take(limit: number): Promise<string[]>;
}

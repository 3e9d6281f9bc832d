/** Sessions, links and the like, which count for nothing once their time is up. */
export interface ExpiredRecords {
  /** Answers how many it removed. */
  remove(limit: number): Promise<number>;
}

/** A person's secret calendar address. They have at most one, and only the hash of its token is kept. */
export interface CalendarFeed {
  readonly userUuid: string;
  readonly tokenHash: string;
}

export interface CalendarFeedRepository {
  replace(feed: CalendarFeed): Promise<void>;
  end(userUuid: string): Promise<void>;
}

import type { Link, LinkRepository } from '../../../domain/identity/link.js';
import type { Session, SessionRepository } from '../../../domain/identity/session.js';
import type { ChangeSet } from '../change-set.js';
import { linksTable, sessionsTable } from './users.table.js';

export class StoredSessions implements SessionRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(session: Session): void {
    this.changes.put(sessionsTable, session);
  }

  async remove(tokenHash: string): Promise<void> {
    await this.changes.remove(sessionsTable, tokenHash);
  }
}

export class StoredLinks implements LinkRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(link: Link): void {
    this.changes.put(linksTable, link);
  }

  take(tokenHash: string): Promise<Link | undefined> {
    return this.changes.remove(linksTable, tokenHash);
  }
}

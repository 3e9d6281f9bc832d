import type {
  ExternalIdentity,
  ExternalIdentityRepository,
} from '../../../domain/identity/external-identity.js';
import type { ChangeSet } from '../change-set.js';
import { findRows } from '../reading.js';
import { externalIdentitiesByUser, externalIdentitiesTable } from './external-identities.table.js';

export class StoredExternalIdentities implements ExternalIdentityRepository {
  constructor(private readonly changes: ChangeSet) {}

  get(uid: string): Promise<ExternalIdentity | undefined> {
    return this.changes.read(externalIdentitiesTable, uid);
  }

  async of(userUuid: string): Promise<ExternalIdentity | undefined> {
    return (
      await findRows(this.changes.reader, externalIdentitiesByUser, { where: { userUuid }, limit: 1 })
    )[0];
  }

  save(externalIdentity: ExternalIdentity): void {
    this.changes.put(externalIdentitiesTable, externalIdentity);
  }

  async removeOf(userUuid: string): Promise<void> {
    const externalIdentity = await this.of(userUuid);
    if (externalIdentity) await this.changes.remove(externalIdentitiesTable, externalIdentity.uid);
  }
}

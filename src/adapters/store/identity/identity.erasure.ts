import { eraseSessionOrLink } from '../../../domain/identity/erasure.js';
import { type Erasure, ErasureStep } from '../erasure-step.js';
import { linksByPerson, sessionsByPerson } from './users.table.js';

export class IdentityErasure extends ErasureStep {
  async run(erasure: Erasure): Promise<void> {
    const where = { userUuid: erasure.userUuid };
    await erasure.inRows(sessionsByPerson, { where }, eraseSessionOrLink);
    await erasure.inRows(linksByPerson, { where }, eraseSessionOrLink);
  }
}

import type { StudioRepository } from '../../domain/studio/studio.js';
import { type Transaction, UnitOfWork } from '../unit-of-work.js';

export interface StudioTransaction extends Transaction {
  readonly studio: StudioRepository;
}

export abstract class StudioUnitOfWork extends UnitOfWork<StudioTransaction> {}

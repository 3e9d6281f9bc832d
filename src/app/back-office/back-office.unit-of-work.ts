import type { CreditAccountRepository } from '../../domain/billing/credits/credit-account-repository.js';
import type { NoticeRepository } from '../../domain/messaging/delivery/notice.js';
import type { ScheduleRepository } from '../../domain/scheduling/calendar/schedule.js';
import type { StudioRepository } from '../../domain/studio/studio.js';
import type { IdentityTransaction } from '../identity/identity.unit-of-work.js';
import { UnitOfWork } from '../unit-of-work.js';
import type { ExpiredRecords } from './expired-records.js';

/** Setting up, importing and erasing each reach across contexts. */
export interface BackOfficeTransaction extends IdentityTransaction {
  readonly expired: ExpiredRecords;
  readonly notices: NoticeRepository;
  readonly schedules: Pick<ScheduleRepository, 'replace'>;
  readonly accounts: CreditAccountRepository;
  readonly studio: StudioRepository;
}

export abstract class BackOfficeUnitOfWork extends UnitOfWork<BackOfficeTransaction> {}

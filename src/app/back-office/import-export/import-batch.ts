import {
  type CreditsImport,
  type CreditsOutcome,
  mayNeedRepair,
  takeCredits,
} from '../../../domain/back-office/member-list/import-credits.js';
import { newcomer, reasonToSkip, takeDetails } from '../../../domain/back-office/member-list/import-rules.js';
import type { Member } from '../../../domain/back-office/member-list/member-list.js';
import { MAX_ENTRIES_FOR_REPAIR } from '../../../domain/billing/credits/opening-balance.js';
import type { Message } from '../../../domain/message.js';
import { suppressExpiryWarning } from '../../messaging/mail/warn-of-expiry.command.js';
import { newUuid } from '../../new-uuid.js';
import type { BackOfficeTransaction } from '../back-office.unit-of-work.js';

type Request = Pick<CreditsImport, 'by' | 'repairBalances'>;

/** What an import did with one person. */
export interface Outcome {
  readonly line: number;
  readonly change: 'created' | 'updated' | 'unchanged';
  readonly reasonToSkip?: Message;
  readonly warning?: Message;
  readonly credits?: CreditsOutcome;
}

const isChange = ({ result }: CreditsOutcome): boolean => result === 'opened' || result === 'repaired';

/** The people of one commit. */
export async function importBatch(
  transaction: BackOfficeTransaction,
  batch: readonly Member[],
  request: Request,
): Promise<Outcome[]> {
  const { users, accounts, now } = transaction;
  const known = await users.uuidsByEmail(batch.map(({ email }) => email));
  const rows = batch.map((member) => ({ member, uuid: known.get(member.email) ?? newUuid() }));
  await accounts.preload(rows.map(({ uuid }) => uuid));

  const outcomes: Outcome[] = [];
  for (const { member, uuid } of rows) {
    const { line, email } = member;
    if (!known.has(email)) {
      await users.add(newcomer(member, uuid, now));
      outcomes.push({
        line,
        change: 'created',
        credits: await importCredits(transaction, uuid, member, request),
      });
      continue;
    }
    const reason = reasonToSkip(await users.get(uuid));
    if (reason) {
      outcomes.push({ line, change: 'unchanged', reasonToSkip: reason });
      continue;
    }
    const outcome = await users.update<Outcome>(uuid, async (user) => {
      const warning = takeDetails(user, member);
      const credits = await importCredits(transaction, uuid, member, request);
      const change = isChange(credits) || user.events.length > 0 ? 'updated' : 'unchanged';
      return { line, change, warning, credits };
    });
    outcomes.push(outcome);
  }
  return outcomes;
}

async function importCredits(
  transaction: BackOfficeTransaction,
  uuid: string,
  member: Member,
  request: Request,
): Promise<CreditsOutcome> {
  const { accounts, now } = transaction;
  const differs = mayNeedRepair(await accounts.get(uuid), member, now);
  const ledger = differs ? await accounts.shortLedger(uuid, MAX_ENTRIES_FOR_REPAIR) : [];
  const outcome = await accounts.update(uuid, (account) =>
    takeCredits(account, member, { ...request, now, ledger }),
  );
  if (isChange(outcome)) await suppressExpiryWarning(transaction, (await accounts.get(uuid)).state);
  return outcome;
}

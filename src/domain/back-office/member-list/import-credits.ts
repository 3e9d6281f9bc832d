import type { Actor } from '../../actor.js';
import type { CreditAccount } from '../../billing/credits/credit-account.js';
import type { LedgerEntry } from '../../billing/credits/ledger.js';
import {
  holdTheSame,
  isOpeningPack,
  isOpeningUnspent,
  type OpeningPack,
} from '../../billing/credits/opening-balance.js';
import { creditsIn, isValidAt } from '../../billing/credits/pack.js';
import { type Message, message } from '../../message.js';
import type { Instant } from '../../time/instant.js';
import type { Member } from './member-list.js';

export interface CreditsOutcome {
  /** `repairable` is an opening balance that stays, and that `repairBalances` would replace. */
  readonly result: 'opened' | 'repaired' | 'repairable' | 'kept';
  /** By how much the balance changed. */
  readonly added: number;
  /** Why credits in the list were left out, or what was repaired. */
  readonly warning?: Message;
}

export interface CreditsImport {
  readonly by: Actor;
  readonly now: Instant;
  readonly repairBalances?: boolean;
  /** The account's entries, oldest first. They are needed only where `mayNeedRepair` says so. */
  readonly ledger: readonly LedgerEntry[];
}

const unexpired = ({ packs = [] }: Member, now: Instant): OpeningPack[] =>
  packs.filter((pack) => isValidAt(pack, now));

/** Whether the list gives someone with a credit history other credits than they came with. An empty cell gives none. */
export function mayNeedRepair(account: CreditAccount, member: Member, now: Instant): boolean {
  if (account.isUnused || member.packs === undefined) return false;
  const listed = unexpired(member, now);
  const { packs } = account.state;
  const opening = packs.filter(isOpeningPack);
  // A list that counts later grants too would, as an opening balance, have them there twice.
  const isWholeBalance = opening.length < packs.length && creditsIn(listed) === account.balance;
  return !isWholeBalance && !holdTheSame(listed, opening);
}

/** An export has the whole balance of some earlier day, which is no opening balance once anything else has happened. */
const mayCountLaterEntries = ({ fromExport = false }: Member, ledger: readonly LedgerEntry[]): boolean =>
  fromExport && ledger.some(({ reason }) => reason !== 'imported' && reason !== 'expired');

/** Credits that have not expired open an empty ledger. On request they replace an opening balance that is unspent. */
export function takeCredits(account: CreditAccount, member: Member, how: CreditsImport): CreditsOutcome {
  const { email, packs = [] } = member;
  const listed = unexpired(member, how.now);
  const credits = creditsIn(listed);
  const { balance } = account;

  if (account.isUnused) {
    if (credits > 0) account.open(listed, how.by);
    const expired = creditsIn(packs) - credits;
    const warning = message('import.balance.expired', { email, expired });
    return {
      result: credits > 0 ? 'opened' : 'kept',
      added: credits,
      warning: expired > 0 ? warning : undefined,
    };
  }
  if (
    mayNeedRepair(account, member, how.now) &&
    isOpeningUnspent(how.ledger, account.state.packs) &&
    !mayCountLaterEntries(member, how.ledger)
  ) {
    return repair(account, email, listed, how);
  }
  const agrees = credits === balance || member.packs === undefined;
  const warning = message('import.balance.hasHistory', { email, balance, credits });
  return { result: 'kept', added: 0, warning: agrees ? undefined : warning };
}

function repair(
  account: CreditAccount,
  email: string,
  packs: readonly OpeningPack[],
  { by, ledger, repairBalances }: CreditsImport,
): CreditsOutcome {
  const opening = account.state.packs.filter(isOpeningPack);
  const [before, after] = [creditsIn(opening), creditsIn(packs)];
  if (!repairBalances) {
    const warning =
      before === after
        ? message('import.balance.keepsExpiry', { email })
        : message('import.balance.stays', { email, before, after });
    return { result: 'repairable', added: 0, warning };
  }
  account.repairOpening(packs, ledger, by);
  const expiryChanges =
    before > 0 && after > 0 && (before === after || expiriesOf(opening) !== expiriesOf(packs));
  const expires = packs.some(({ expiresAt }) => expiresAt !== undefined);
  const change = { email, before, after, expires, balance: account.balance };
  const ofExpiry = before === after ? 'import.balance.newExpiry' : 'import.balance.newAmountAndExpiry';
  const warning = message(expiryChanges ? ofExpiry : 'import.balance.newAmount', change);
  return { result: 'repaired', added: after - before, warning };
}

const expiriesOf = (packs: readonly OpeningPack[]): string =>
  [...new Set(packs.map(({ expiresAt }) => expiresAt))].sort().join();

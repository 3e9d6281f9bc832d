import type { CreditEvent } from '../../../domain/billing/credits/events.js';
import type { LedgerEntry, LedgerReason } from '../../../domain/billing/credits/ledger.js';
import { creditsIn } from '../../../domain/billing/credits/pack.js';
import type { PastEvent } from '../../../domain/events/event.js';
import { checkErased, readPeople } from '../identity/identity.check.js';
import { type Inspection, IntegrityCheck, type Report, type RunningCheck } from '../integrity-check.js';
import { scan } from '../reading.js';
import { accountsTable, ledgerTable } from './credits.table.js';

type CreditsByReason = Partial<Record<LedgerReason, number>>;
/** By person, signed as in the ledger. Paying and refunding are told by the trainings' events. */
type CreditHistory = Map<string, CreditsByReason>;

/** What the ledger says was paid for one training and given back. */
export type TrainingCredits = CreditsByReason & { readonly userUuid?: string };

export type OrderEntry = Pick<LedgerEntry, 'userUuid' | 'reason' | 'amount'>;

interface LedgerSums {
  readonly totals: Map<string, { sum: number; count: number }>;
  readonly byTraining: Map<string, TrainingCredits>;
  readonly byOrder: Map<string, OrderEntry[]>;
  /** Of the entries that are for no training. */
  readonly byPerson: Map<string, CreditsByReason>;
}

const REASONS_WITH_EVENTS = ['granted', 'imported', 'removed', 'expired'] as const;

/** A balance is never negative, and always equals the sum of that person's ledger. */
export class BillingCheck extends IntegrityCheck {
  start(inspection: Inspection): RunningCheck {
    const history: CreditHistory = new Map();
    return {
      noteEvent: (event: PastEvent<CreditEvent>) => note(history, event),
      finish: () => checkAccounts(inspection, history),
    };
  }
}

function note(history: CreditHistory, event: CreditEvent): void {
  const add = (reason: LedgerReason, amount: number): void => {
    const credits = history.get(event.userUuid);
    history.set(event.userUuid, { ...credits, [reason]: (credits?.[reason] ?? 0) + amount });
  };
  if (event.type === 'credits.granted') add('granted', event.data.amount);
  if (event.type === 'credits.imported') add('imported', event.data.amount);
  if (event.type === 'credits.opening-repaired') add('imported', event.data.amount - event.data.previous);
  if (event.type === 'credits.removed') add('removed', -event.data.amount);
  if (event.type === 'credits.returned') add('removed', event.data.amount);
  if (event.type === 'credits.expired') add('expired', -event.data.amount);
  if (event.type === 'credits.reinstated') add('expired', event.data.amount);
}

export async function sumLedger(inspection: Inspection): Promise<LedgerSums> {
  const { reader, report } = inspection;
  const people = await inspection.shared(readPeople);
  const totals = new Map<string, { sum: number; count: number }>();
  const byTraining = new Map<string, TrainingCredits>();
  const byPerson = new Map<string, CreditsByReason>();
  const byOrder = new Map<string, OrderEntry[]>();
  for await (const entry of scan(reader, ledgerTable.byKey)) {
    const { userUuid, amount, reason, trainingUuid, orderUuid, note } = entry;
    if (orderUuid) byOrder.set(orderUuid, [...(byOrder.get(orderUuid) ?? []), { userUuid, reason, amount }]);
    if (note) checkErased(people.get(userUuid), 'their ledger', report);
    const { sum, count } = totals.get(userUuid) ?? { sum: 0, count: 0 };
    totals.set(userUuid, { sum: sum + amount, count: count + 1 });
    if (trainingUuid === undefined) {
      const credits = byPerson.get(userUuid);
      byPerson.set(userUuid, { ...credits, [reason]: (credits?.[reason] ?? 0) + amount });
      continue;
    }
    const credits = byTraining.get(trainingUuid) ?? { userUuid };
    if (credits.userUuid !== userUuid) report(`Training ${trainingUuid} is in the ledgers of two people.`);
    byTraining.set(trainingUuid, { ...credits, [reason]: (credits[reason] ?? 0) + amount });
  }
  return { totals, byTraining, byOrder, byPerson };
}

async function checkAccounts(inspection: Inspection, history: CreditHistory): Promise<void> {
  const { reader, report } = inspection;
  const people = await inspection.shared(readPeople);
  const { totals, byPerson } = await inspection.shared(sumLedger);
  checkAgainstEvents(byPerson, history, report);

  // An expiry that is not stored yet lowers both sides alike, so the stored figures must already agree.
  for await (const { userUuid, packs, entryCount } of scan(reader, accountsTable.byKey)) {
    const { sum, count } = totals.get(userUuid) ?? { sum: 0, count: 0 };
    totals.delete(userUuid);
    const balance = creditsIn(packs);
    if (!people.has(userUuid)) report(`There is a balance for ${userUuid}, who is not stored.`);
    if (packs.some(({ remaining }) => remaining < 0))
      report(`Person ${userUuid} has a negative balance in a pack.`);
    if (balance !== sum)
      report(`Person ${userUuid} has a balance of ${balance}, but their ledger adds up to ${sum}.`);
    if (count !== entryCount)
      report(`Person ${userUuid} should have ${entryCount} ledger entries, but has ${count}.`);
  }
  for (const userUuid of totals.keys()) report(`Person ${userUuid} has ledger entries, but no balance.`);
}

function checkAgainstEvents(
  byPerson: Map<string, CreditsByReason>,
  history: CreditHistory,
  report: Report,
): void {
  for (const userUuid of new Set([...byPerson.keys(), ...history.keys()])) {
    for (const reason of REASONS_WITH_EVENTS) {
      const entered = byPerson.get(userUuid)?.[reason] ?? 0;
      const told = history.get(userUuid)?.[reason] ?? 0;
      if (entered !== told)
        report(
          `Person ${userUuid} has ${entered} credits ${reason} in the ledger, but ${told} in the events.`,
        );
    }
  }
}

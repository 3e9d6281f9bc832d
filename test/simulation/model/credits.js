import { isAdmin } from './studio.js';
import { DAY, endOfDate } from './time.js';

// An account is a list of packs, in the order in which they are spent. A pack is `{expiry, credits, age}`, and one that
// was bought also has its `order`, what that `covers`, and whether it `isBonus`.

export const NEVER = Number.MAX_SAFE_INTEGER;

export const total = (packs) => packs.reduce((sum, { credits }) => sum + credits, 0);

/** The age of what the next ledger entry opens. */
const newest = (studio) => studio.ledger.size;

export const newPack = (studio, expiry, credits, origin) => ({
  expiry,
  credits,
  age: newest(studio),
  ...origin,
});

const spentFirst = (a, b) =>
  a.expiry - b.expiry ||
  Number(!a.covers) - Number(!b.covers) ||
  a.age - b.age ||
  Number(!b.isBonus) - Number(!a.isBonus);

const isSamePack = (a, b) => a.age === b.age && a.order === b.order && a.isBonus === b.isBonus;

/** With those that have expired, which can still pay for a class that began before. */
const everyPack = (studio, person) => studio.accounts.get(person)?.packs ?? [];

export const packsOf = (studio, person) =>
  everyPack(studio, person).filter(({ expiry }) => studio.now < expiry);

/** One ledger entry, which is named after its cause. */
function enter(studio, person, packs, amount, reason, cause) {
  if (amount === 0) return;
  studio.put('accounts', person, { packs });
  studio.add('ledger', `${reason} ${cause}`, { person, amount, at: studio.now });
}

export function credit(studio, person, parts, reason, cause) {
  let packs = everyPack(studio, person);
  for (const part of parts) {
    const credits = part.credits + total(packs.filter((pack) => isSamePack(pack, part)));
    packs = [...packs.filter((pack) => !isSamePack(pack, part)), { ...part, credits }];
  }
  enter(studio, person, packs.toSorted(spentFirst), total(parts), reason, cause);
}

/** Takes up to `wanted` from those of `person`'s packs, in that order, and returns what each gave. */
function take(studio, person, from, wanted, reason, cause) {
  const given = [];
  for (const pack of from) {
    if (total(given) < wanted)
      given.push({ ...pack, credits: Math.min(pack.credits, wanted - total(given)) });
  }
  const left = everyPack(studio, person)
    .map((pack) => ({
      ...pack,
      credits: pack.credits - total(given.filter((part) => isSamePack(part, pack))),
    }))
    .filter(({ credits }) => credits > 0);
  enter(studio, person, left, -total(given), reason, cause);
  return given;
}

/** The names by which a pack can cover a training or a seat. */
function namesOf(studio, { type, groupClass }) {
  if (!groupClass) return ['trainings', type];
  return ['classes', studio.entries.get(studio.classes.get(groupClass).name)?.classType];
}

/** Without a `training`, any pack that is valid will do. */
const packsFor = (studio, person, time, training) =>
  everyPack(studio, person).filter(
    ({ expiry, covers }) =>
      time < expiry &&
      (!covers || !training || namesOf(studio, training).some((name) => covers.includes(name))),
  );

export const canPay = (studio, person, cost, time, training) =>
  total(packsFor(studio, person, time, training)) >= cost;

export function pay(studio, training) {
  const { id, attendee, cost, time } = training;
  return take(studio, attendee, packsFor(studio, attendee, time, training), cost, 'booked', id);
}

/** From an order's own packs, and its bonus last. */
export function takeBack(studio, { id, person }, credits) {
  const own = packsOf(studio, person).filter(({ order }) => order === id);
  const paidFirst = [...own.filter(({ isBonus }) => !isBonus), ...own.filter(({ isBonus }) => isBonus)];
  return total(take(studio, person, paidFirst, credits, 'removed', id));
}

/** All that is left of the order goes, even what has expired. */
export function closePack(studio, order) {
  const taken = takeBack(studio, order, Infinity);
  const packs = everyPack(studio, order.person).filter((pack) => pack.order !== order.id);
  studio.put('accounts', order.person, { packs, closed: [...closedPacks(studio, order.person), order] });
  return taken;
}

const closedPacks = (studio, person) => studio.accounts.get(person)?.closed ?? [];

export function refund(studio, { id, attendee, paid }, bonus, furtherDays) {
  if (paid.length === 0) return;
  const fresh = studio.now + 30 * DAY;
  const isSpent = ({ expiry }) => expiry <= studio.now || (furtherDays && expiry < fresh);
  const back = paid.map((part) => (isSpent(part) ? { ...part, expiry: fresh, age: newest(studio) } : part));
  const last = back.at(-1);
  credit(studio, attendee, back, 'refunded', id);
  if (bonus > 0)
    credit(studio, attendee, [{ ...last, credits: bonus, isBonus: last.order && true }], 'bonus', id);
  for (const order of closedPacks(studio, attendee)) takeBack(studio, order, Infinity);
}

/** Runs `act` unless the key was used before. Only a success uses a key up. */
export function once({ studio, refuse }, scope, key, request, lifetime, act) {
  if (key === undefined) return act();
  const earlier = studio.keys.get(`${scope} ${key}`);
  const asked = JSON.stringify(request);
  if (earlier && studio.now < earlier.until) {
    refuse('idempotency-key-reused', earlier.asked !== asked);
    return earlier.result;
  }
  const result = act();
  studio.put('keys', `${scope} ${key}`, { asked, result, until: studio.now + lifetime });
  studio.put('receipts', result, {});
  return result;
}

export const CREDIT_RULES = {
  adjustCredits(attempt, { person, key, form }) {
    const { studio, actor, refuse } = attempt;
    const { amount, expiresAt, expiresOn, note } = form;
    if (refuse('forbidden', !isAdmin(actor))) return;
    return once(attempt, `account ${person}`, key, form, Infinity, () => {
      const expiry = expiresOn ? endOfDate(studio.policy.timeZone, expiresOn) : (expiresAt ?? NEVER);
      refuse('invalid-request', amount === 0 || amount > 10_000 || (amount < 0 && expiry !== NEVER));
      refuse('user-erased', studio.people.get(person).erased);
      refuse('time-in-past', expiry <= studio.now);
      refuse('insufficient-balance', !canPay(studio, person, -amount, studio.now));
      if (amount > 0) credit(studio, person, [newPack(studio, expiry, amount)], 'granted', note);
      else take(studio, person, packsOf(studio, person), -amount, 'removed', note);
      return note;
    });
  },
};

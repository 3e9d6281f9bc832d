import { BOOKING_RULES, isLate } from './booking.js';
import { CLASS_RULES } from './classes.js';
import { credit, NEVER, newPack, once } from './credits.js';
import { codeSpelled } from './shop.js';
import { isAdmin, isStaff } from './studio.js';
import { dateOn, DAY, dayAt, endOfDate } from './time.js';

export const lapseOf = ({ placedAt }) => placedAt + 14 * DAY;

export const roundedHalfUp = (dividend, divisor) => Math.floor((2 * dividend + divisor) / (2 * divisor));

const sells = ({ studio, actor }) => isAdmin(actor) || (studio.policy.trainersSell && isStaff(actor));

function priceOf({ policy }, product, { percent = 0, amount } = {}) {
  // In thousandths of a percent, to stay with whole numbers.
  const [off, rate] = [percent, product.taxRate ?? policy.taxRate].map((share) => Math.round(share * 1000));
  const price = Math.max(0, product.price - (amount ?? roundedHalfUp(product.price * off, 100_000)));
  const tax = roundedHalfUp(price * rate, policy.pricesIncludeTax ? 100_000 + rate : 100_000);
  return { currency: policy.currency, tax, total: policy.pricesIncludeTax ? price : price + tax };
}

/** The refusals for the limits that `order` would pass, beside the others that are paid or pending. */
function limitsPassed(studio, { id, person, product, code }) {
  const others = studio.all('orders', (each) => each.id !== id && ['paid', 'pending'].includes(each.status));
  const hasHad = others.some((each) => each.person === person && each.product.id === product.id);
  const uses = others.filter((each) => code && each.code === code);
  const isUsedUp = uses.length >= (studio.codes.get(code)?.maxUses ?? Infinity);
  return [
    ...(product.oncePerPerson && hasHad ? ['already-bought'] : []),
    ...(isUsedUp || uses.some((each) => each.person === person) ? ['code-not-valid'] : []),
  ];
}

function grant(studio, { id, person, product: { credits, validDays, covers } }) {
  const { timeZone } = studio.policy;
  const expiry = validDays ? endOfDate(timeZone, dateOn(dayAt(timeZone, studio.now) + validDays - 1)) : NEVER;
  credit(studio, person, [newPack(studio, expiry, credits, { order: id, covers })], 'granted', id);
}

/** Books as whoever placed the order, and then undoes it unless `shouldKeep`. */
function tryBooking(studio, { person, booking: { actor, command } }, shouldKeep) {
  const refusals = [];
  const refuse = (slug, applies = true) => applies && refusals.push(slug) > 0;
  const before = studio.journal.length;
  const rule = command.groupClass ? CLASS_RULES.joinClass : BOOKING_RULES.book;
  const training = studio.trainings.get(rule({ studio, actor, refuse }, { ...command, person }));
  const late = refusals.length === 0 && isLate(studio, training.time, training);
  const isKept = refusals.length === 0 && shouldKeep(late);
  if (!isKept) studio.undoTo(before);
  return { refusals, late, isKept };
}

/** Money has arrived. It buys the pack, unless the buyer is erased, or the order had ended and a limit is reached. */
function receive(studio, id, method) {
  const order = studio.orders.get(id);
  const hasEnded = order.status !== 'pending';
  const boughtNothing =
    studio.people.get(order.person).erased || (hasEnded && limitsPassed(studio, order).length > 0);
  const payment = { at: studio.now, method, boughtNothing };
  if (boughtNothing) {
    studio.put('orders', id, { payment, status: hasEnded ? order.status : 'failed' });
    return;
  }
  const receipt = studio.all('orders', ({ status }) => status === 'paid').length + 1;
  studio.put('orders', id, { payment, method, receipt, status: 'paid' });
  grant(studio, order);
  if (!order.booking) return;
  const { isKept } = tryBooking(studio, order, (late) => !late || order.booking.wasLate);
  studio.put('orders', id, { booking: { outcome: isKept ? 'booked' : 'refused' } });
}

/** The order gets the refusal that its booking would get, if it were paid now. */
function attachBooking({ studio, actor, refuse }, id, command) {
  const order = { ...studio.orders.get(id), booking: { actor, command } };
  const before = studio.journal.length;
  grant(studio, order);
  const { refusals, late } = tryBooking(studio, order, () => false);
  studio.undoTo(before);
  for (const slug of refusals) refuse(slug);
  studio.put('orders', id, { booking: { ...order.booking, wasLate: late } });
}

function codeFor({ studio, refuse }, text, product) {
  if (text === undefined) return undefined;
  const code = codeSpelled(studio, text);
  const today = dateOn(dayAt(studio.policy.timeZone, studio.now));
  refuse(
    'code-not-valid',
    !code || today > (code.expiresOn ?? today) || (code.product ?? product) !== product,
  );
  return code;
}

function place(attempt, { product: name, person: named, key, form }, booking) {
  const { studio, actor, refuse } = attempt;
  const [person, { method }] = [named ?? actor.id, form];
  if (refuse('forbidden', (person !== actor.id || method !== 'transfer') && !sells(attempt)))
    return undefined;
  if (refuse('invalid-request', !named && !actor.roles.includes('attendee'))) return undefined;
  return once(attempt, actor.id, key, ['order', name, named, form], DAY, () => {
    const [product, buyer] = [studio.products.get(name), studio.people.get(person)];
    const code = codeFor(attempt, form.code, name);
    refuse('product-not-found', !product.public && !sells(attempt));
    refuse('product-retired', !product.active);
    refuse(buyer.erased ? 'user-erased' : 'user-inactive', !buyer.active);
    refuse('not-an-attendee', !buyer.roles.includes('attendee'));
    const order = { person, product, method, code: code?.id, ...priceOf(studio, product, code) };
    for (const slug of limitsPassed(studio, order)) refuse(slug);
    const id = studio.add('orders', `${name}/${person}`, {
      ...order,
      status: 'pending',
      placedAt: studio.now,
      refunds: [],
    });
    if (booking) attachBooking(attempt, id, booking);
    if (method !== 'transfer' || order.total === 0) receive(studio, id, method);
    return id;
  });
}

export const ORDER_RULES = {
  placeOrder: (attempt, command) => place(attempt, command),

  buyAndBook(attempt, command) {
    const { groupClass, trainer, type, form } = command;
    return place(attempt, command, { groupClass, trainer, type, form: form.book });
  },

  markPaid(attempt, { order: id, form: { method = 'transfer' } }) {
    if (attempt.refuse('forbidden', !sells(attempt))) return;
    if (!attempt.studio.orders.get(id).payment) receive(attempt.studio, id, method);
  },

  cancelOrder(attempt, { order: id }) {
    const { studio, actor, refuse } = attempt;
    const { person, status } = studio.orders.get(id);
    if (refuse('order-not-found', person !== actor.id && !sells(attempt))) return;
    refuse('order-already-paid', status === 'paid');
    if (status === 'pending') studio.put('orders', id, { status: 'canceled' });
  },

  settleOrder({ studio }, { order: id }) {
    const order = studio.orders.get(id);
    if (order.status === 'pending' && studio.now >= lapseOf(order))
      studio.put('orders', id, { status: 'canceled' });
  },
};

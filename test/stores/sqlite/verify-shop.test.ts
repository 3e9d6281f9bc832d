import { scheduleClass } from '../../support/classes.js';
import { ok } from '../../support/client.js';
import { at } from '../../support/clock.js';
import { crowdIn } from '../../support/crowd.js';
import { testDamages } from '../../support/damages.js';
import { addProduct, sell } from '../../support/shop.js';
import { openStripeStudio } from '../../support/stripe-studio.js';

/** A sound shop with one of everything. Its receipts are 1 to 4 and 10 to 11, and its credit notes 1 to 4. */
async function soundShop() {
  const { studio, admin, trainer, ana, stripe, order, check, buy } = await openStripeStudio();
  const [ben, cleo, dan, eve] = await crowdIn(studio, 4, 0);
  await ok(admin.patch('/studio', { taxRate: 19 }));
  const classes = await addProduct(admin, { covers: ['classes'] });
  const intro = await addProduct(admin, { oncePerPerson: true, covers: ['trainings'] });
  const code = await ok(admin.post('/discount-codes', { code: 'TEN', percent: 10, maxUses: 2 }));
  const refund = ({ uuid }, form) => ok(admin.post(`/orders/${uuid}/refunds`, form));

  const kept = await sell(admin, ben, classes, { code: 'ten' });
  const seat = await (await scheduleClass(trainer)).seat(ben);
  const once = await sell(admin, ben, intro);
  const training = await ben.book(at(3));
  const partly = await sell(admin, cleo, classes);
  await refund(partly, { credits: 2, note: 'Sore knee' });
  const wholly = await sell(admin, dan, intro);
  const forfeited = await dan.book(at(4));
  await refund(wholly, { amount: 12_000 });
  await ok(dan.delete(`/trainings/${forfeited}`));
  await ok(admin.patch('/receipt-numbers', { receipts: 10 }));
  await sell(admin, eve, classes);
  const pending = await sell(admin, cleo, intro, { method: 'transfer', code: 'ten' });
  const canceled = await sell(admin, eve, intro, { method: 'transfer' });
  await ok(admin.delete(`/orders/${canceled.uuid}`));

  const reversed = await buy(ana);
  stripe.refundStatus = 'failed';
  await refund(reversed, {});
  const unfulfilled = await ok(order(eve));
  stripe.pay(unfulfilled, { amount: 100 });
  await check(unfulfilled);

  const named = {
    ben,
    cleo,
    eve,
    code,
    kept,
    once,
    partly,
    wholly,
    pending,
    canceled,
    reversed,
    unfulfilled,
  };
  const uuids = Object.fromEntries(Object.entries(named).map(([name, { uuid }]) => [name, uuid]));
  return { studio, uuids: { ...uuids, intro, seat, training } };
}

const inOrder = (name, change) => `update orders set ${change} where uuid = '<${name}>'`;
const inJson = (column, path, value) => `${column} = json_set(${column}, '$${path}', ${value})`;
const bensPack = (field, value) =>
  `update credit_accounts set ${inJson('packs', `[0].${field}`, value)} where user_uuid = '<ben>'`;

// prettier-ignore
const DAMAGES = {
  'a paid order has one grant, one receipt and one journal entry, and an unpaid one has none': [
    ['no grant', `update ledger set order_uuid = null where order_uuid = '<kept>'`, 'Order <kept> is paid, with 0 grants.'],
    ['two grants', `update ledger set order_uuid = '<kept>' where order_uuid = '<once>'`, 'Order <kept> is paid, with 2 grants.'],
    ['a grant of another size', `update ledger set amount = 11 where order_uuid = '<kept>'`, 'Order <kept> is for 10 credits, but granted 11.'],
    ['a grant to someone else', `update ledger set user_uuid = '<eve>' where order_uuid = '<kept>'`, 'Order <kept> is in the ledger of someone who is not its buyer.'],
    ['a grant for an unpaid order', `update ledger set order_uuid = '<pending>' where order_uuid = '<once>'`, 'Order <pending> is pending, with 1 grants.'],
    ['no receipt', `delete from receipts where number = 'R-000001'`, 'Order <kept> lacks its document R-000001.'],
    ['no number', inOrder('kept', 'receipt_number = null'), 'Order <kept> lacks the number of a receipt.'],
    ['a receipt that was changed', `update receipts set total = 1, tax = 0 where number = 'R-000001'`, 'The document R-000001 differs from order <kept> in: total, tax.'],
    ['a receipt for an unpaid order', inOrder('pending', `receipt_number = 'R-000001'`), 'Order <pending> is pending, but has the receipt R-000001.'],
    ['no journal entry', `delete from journal where order_uuid = '<kept>'`, 'Order <kept> lacks its journal entry payment:<kept>.'],
    ['an entry that was changed', `update journal set method = 'card' where order_uuid = '<kept>'`, 'The journal entry payment:<kept> differs from order <kept> in: method.'],
    ['an entry for an unpaid order', `update journal set id = 'payment:<pending>', order_uuid = '<pending>' where order_uuid = '<kept>'`, 'The journal entry payment:<pending> is for nothing that order <pending> records.'],
    ['money that bought nothing and is not in the books', `delete from journal where order_uuid = '<unfulfilled>'`, 'Order <unfulfilled> lacks its journal entry payment:'],
    ['one payment for two orders', inOrder('once', inJson('payments', '[0].id', `'<kept>'`)), 'has payment:<kept>, which is recorded twice.'],
    ['paid without money', inOrder('pending', `status = 'paid'`), 'Order <pending> is paid, with 0 payments for its pack.'],
    ['too little money', inOrder('kept', inJson('payments', '[0].amount', 1)), 'Order <kept> was paid with another amount than its total.'],
    ['a total that is not the price', inOrder('pending', inJson('price', '.discount', 0)), 'Order <pending> has a total that does not follow from its price.'],
  ],
  'refunds stay within their payment, and are in the books': [
    ['too large a refund', inOrder('partly', inJson('refunds', '[0].amount', 12_001)), 'Order <partly> has refunds of 12001 for a payment of 12000.'],
    ['a negative refund', inOrder('partly', inJson('refunds', '[0].amount', -1)), 'Order <partly> has a refund that gives nothing back.'],
    ['a refund of no payment', inOrder('partly', inJson('refunds', '[0].paymentId', `'other'`)), 'Order <partly> has a refund of a payment that it does not have.'],
    ['tax that a whole refund keeps', inOrder('wholly', inJson('refunds', '[0].tax', 1915)), 'Order <wholly> has refunded 1915 of its tax of 1916.'],
    ['no entry', `delete from journal where kind = 'refund'`, 'Order <partly> lacks its journal entry refund:'],
    ['no credit note', `delete from receipts where number = 'C-000001'`, 'Order <partly> lacks its document C-000001.'],
    ['no entry for a failure', `delete from journal where kind = 'reversal'`, 'Order <reversed> lacks its journal entry reversal:'],
    ['no reversal', `delete from receipts where kind = 'reversal'`, 'Order <reversed> lacks its document C-000004.'],
    ['credits that a failed refund kept', `delete from ledger where order_uuid = '<reversed>' and reason = 'removed' and amount > 0`, 'Order <reversed> has taken back 0 credits, but the ledger removed 10.'],
    ['credits left after a whole refund', bensPack('orderUuid', `'<wholly>'`), 'Order <wholly> is wholly refunded, but has credits left.'],
    ['a pack that is open after a whole refund', 'update credit_accounts set closed_packs = null', 'Order <wholly> is wholly refunded, but a cancellation would return credits to it.'],
    ['a pack that is closed without one', `update credit_accounts set closed_packs = '[{"orderUuid":"<kept>","withheld":[]}]' where user_uuid = '<ben>'`, 'Order <kept> is not wholly refunded, but its pack is closed.'],
  ],
  'numbers have no gap and no repeat': [
    ['a gap', `delete from receipts where number = 'R-000002'`, 'The numbers have a gap from R-000002 until before R-000003.'],
    ['a gap that no admin asked for', `delete from events where type = 'receipts.numbering-raised'`, 'The numbers have a gap from R-000005 until before R-000010.'],
    ['a number that was skipped', `update receipts set number = 'R-000007' where number = 'R-000011'`, 'The number R-000007 is both used and skipped.'],
    ['a repeat', inOrder('once', `receipt_number = 'R-000001'`), 'The number R-000001 is given twice.'],
    ['a number of the other series', `update receipts set number = 'R-000012' where number = 'C-000001'`, 'The credit-note R-000012 has a number that is not of its series.'],
    ['a counter that is behind', `update numbering set next = 11 where series = 'receipts'`, 'The next number would be R-000011, but should be R-000012.'],
    ['a counter that is ahead', `update numbering set next = 6 where series = 'creditNotes'`, 'The next number would be C-000006, but should be C-000005.'],
  ],
  'no limit on uses is passed': [
    ['a once-only product twice', inOrder('pending', `user_uuid = '<ben>'`), 'Person <ben> has the once-only product <intro> more than once.'],
    ['a code twice', inOrder('pending', `user_uuid = '<ben>'`), 'Person <ben> has used the code <code> more than once.'],
    ['a code past its uses', 'update discount_codes set max_uses = 1', 'Code <code> is in 2 orders, but allows 1.'],
    ['a use that is not counted', 'update discount_codes set uses = 1', 'Code <code> counts 1 uses, but is in 2 orders.'],
    ['a deleted code that works', 'update discount_codes set active = 0', 'Code <code> is deleted, but can still be used.'],
    ['a code that is gone', 'delete from discount_codes', 'An order names code <code>, which is not stored.'],
    ['a pending order that holds nothing', `update customers set holds = '[]'`, 'Person <cleo> holds other uses than their pending orders do.'],
    ['a purchase that is forgotten', `update customers set bought_product_uuids = '[]'`, 'Person <ben> is listed with other products'],
    ['a use that is forgotten', `update customers set used_code_uuids = '[]'`, 'Person <ben> is listed with other codes'],
    ['a customer who is forgotten', 'delete from customers', 'Person <ben> has orders, but no record of their uses.'],
  ],
  'a pack keeps the terms of its order': [
    ['a pack that covers more', bensPack('covers', `json('["classes","trainings"]')`), 'Person <ben> has credits that cover other things than order <kept> did.'],
    ["a pack of another's order", bensPack('orderUuid', `'<partly>'`), 'Person <ben> has credits of <partly>, which is no paid order of that person.'],
    ['more credits than were sold', bensPack('remaining', 11), 'Order <kept> is for 10 credits, but has 11 left and 0 refunded.'],
    ['a payment that would return as credits for anything', `update trainings set payment = json_remove(payment, '$[0].covers') where uuid = '<seat>'`, 'Training <seat> was paid with credits that cover other things than order <kept> did.'],
    ['a training paid by a pack for classes', `update trainings set payment = (select payment from trainings where uuid = '<seat>') where uuid = '<training>'`, 'Training <training> was paid by order <kept>, which does not cover it.'],
    ['a seat paid by a pack for trainings', `update trainings set payment = (select payment from trainings where uuid = '<training>') where uuid = '<seat>'`, 'Training <seat> was paid by order <once>, which does not cover it.'],
  ],
  'orders agree with the studio, its people and their events': [
    ['another currency', `update studio set currency = 'USD'`, "Order <kept> is in EUR, not the studio's currency."],
    ['a currency that can be changed', 'update studio set is_currency_fixed = null', "There are orders, but the studio's currency can still be changed."],
    ["an erased person's note", `update users set erased_at = 1 where uuid = '<cleo>'`, 'Person <cleo> is erased, but order <partly> still has a note.'],
    ['an alert that no list shows', inOrder('reversed', 'has_alerts = 0'), 'Order <reversed> is wrongly listed'],
    ['a cancellation undone', inOrder('canceled', `status = 'pending'`), 'Order <canceled> and its events disagree'],
    ['no event for a payment', `delete from events where type = 'order.paid'`, 'Order <kept> and its events disagree'],
    ['no event for a refund', `delete from events where type = 'order.refunded'`, 'Order <partly> and its events disagree'],
    ['an order that is gone', `delete from orders where uuid = '<canceled>'`, 'An event names order <canceled>, which is not stored.'],
    ['a grant without its order', `delete from orders where uuid = '<kept>'`, 'The ledger names order <kept>, which is not stored.'],
  ],
};

testDamages(soundShop, DAMAGES, [
  'Order <reversed> waits for an admin: refund-failed.',
  'Order <unfulfilled> waits for an admin: unfulfilled-payment.',
]);

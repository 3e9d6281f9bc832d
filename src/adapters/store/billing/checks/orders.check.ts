import type { NumberingEvent } from '../../../../domain/billing/books/numbering.js';
import type { OrderEvent } from '../../../../domain/billing/order/events.js';
import type { OrderState, Payment } from '../../../../domain/billing/order/state.js';
import type { PastEvent } from '../../../../domain/events/event.js';
import { checkErased, readPeople } from '../../identity/identity.check.js';
import { type Inspection, IntegrityCheck, type Report, type RunningCheck } from '../../integrity-check.js';
import { getRow } from '../../reading.js';
import { studioTable, THE_STUDIO } from '../../studio/studio.table.js';
import { checkBooks } from './books.js';
import { checkLimits } from './limits.js';
import { checkNumbers } from './numbers.js';
import { checkOrderCredits } from './order-credits.js';
import { OrderHistory } from './order-history.js';
import { readOrders, standingRefunds, sum } from './stored-orders.js';

/** Each paid order has exactly one grant and one receipt, refunds stay within it, and no limit on uses is passed. */
export class OrdersCheck extends IntegrityCheck {
  start(inspection: Inspection): RunningCheck {
    const history = new OrderHistory();
    const raises: NumberingEvent['data'][] = [];
    return {
      noteEvent: (event: PastEvent<OrderEvent | NumberingEvent>) => {
        if (event.type === 'receipts.numbering-raised') raises.push(event.data);
        else if (event.type.startsWith('order.')) history.note(event);
      },
      finish: async () => {
        await checkOrders(inspection);
        history.check(await inspection.shared(readOrders), inspection.report);
        await checkBooks(inspection);
        await checkNumbers(inspection, raises);
        await checkOrderCredits(inspection);
        await checkLimits(inspection);
      },
    };
  }
}

async function checkOrders(inspection: Inspection): Promise<void> {
  const { reader, report, notes } = inspection;
  const people = await inspection.shared(readPeople);
  const orders = await inspection.shared(readOrders);
  const studio = await getRow(reader, studioTable, THE_STUDIO);
  if (orders.size > 0 && !studio?.isCurrencyFixed)
    report("There are orders, but the studio's currency can still be changed.");

  for (const order of orders.values()) {
    const { uuid, userUuid, price, booking, refunds, alerts } = order;
    const complain = (problem: string): void => report(`Order ${uuid} ${problem}.`);
    if (!people.has(userUuid)) complain('is for someone who is not stored');
    if (price.currency !== studio?.currency) complain(`is in ${price.currency}, not the studio's currency`);
    if (booking?.wish.notes || refunds.some(({ note }) => note))
      checkErased(people.get(userUuid), `order ${uuid}`, report);
    checkPayments(order, complain);
    for (const payment of order.payments) checkRefunds(order, payment, complain);
    if (order.hasAlerts !== alerts.length > 0)
      complain('is wrongly listed among those with alerts or without');
    if (alerts.length > 0) notes.push(`Order ${uuid} waits for an admin: ${alerts.join(', ')}.`);
  }
}

function checkPayments(
  { status, price, payments, refunds, receiptNumber }: OrderState,
  complain: Report,
): void {
  const sales = payments.filter(({ problem }) => problem === undefined);
  if (sales.length !== Number(status === 'paid'))
    complain(`is ${status}, with ${sales.length} payments for its pack`);
  if (sales.some(({ amount, currency }) => amount !== price.total || currency !== price.currency))
    complain('was paid with another amount than its total');
  if (status !== 'paid' && receiptNumber) complain(`is ${status}, but has the receipt ${receiptNumber}`);
  if (price.total !== price.listPrice - price.discount + (price.pricesIncludeTax ? 0 : price.tax))
    complain('has a total that does not follow from its price');
  if (refunds.some(({ paymentId }) => !payments.some(({ id }) => id === paymentId)))
    complain('has a refund of a payment that it does not have');
}

function checkRefunds(order: OrderState, payment: Payment, complain: Report): void {
  const refunds = standingRefunds(order).filter(({ paymentId }) => paymentId === payment.id);
  const refunded = sum(refunds.map(({ amount }) => amount));
  const [taxRefunded, taxPaid] = [sum(refunds.map(({ tax }) => tax)), payment.problem ? 0 : order.price.tax];
  if (refunds.some(({ amount }) => amount <= 0)) complain('has a refund that gives nothing back');
  if (refunded > payment.amount) complain(`has refunds of ${refunded} for a payment of ${payment.amount}`);
  if (taxRefunded > taxPaid || (refunded === payment.amount && taxRefunded !== taxPaid))
    complain(`has refunded ${taxRefunded} of its tax of ${taxPaid}`);
}

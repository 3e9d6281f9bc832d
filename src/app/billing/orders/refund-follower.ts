import { Injectable } from '@nestjs/common';
import { SYSTEM } from '../../../domain/actor.js';
import type { Order } from '../../../domain/billing/order/order.js';
import { isWholeRefund, outsideRefund, refundMatching } from '../../../domain/billing/order/refund-plan.js';
import {
  type OrderState,
  type Payment,
  type Refund,
  refundsOf,
} from '../../../domain/billing/order/state.js';
import { newUuid } from '../../new-uuid.js';
import { type BillingTransaction, BillingUnitOfWork } from '../billing.unit-of-work.js';
import { Bookings } from '../bookings.js';
import {
  GatewayRefusal,
  GatewayUnavailable,
  PaymentGateway,
  type ProviderDispute,
  type ProviderRefund,
} from '../payment-gateway.js';
import { bookRefund, reverseRefund } from './give-money-back.js';
import { BOOKS_LOCK } from './receive-payment.js';

/** Sends an order's refunds to the provider, and books what else has become of its payments there. */
@Injectable()
export class RefundFollower {
  constructor(
    private readonly unitOfWork: BillingUnitOfWork,
    private readonly gateway: PaymentGateway,
    private readonly bookings: Bookings,
  ) {}

  async follow(order: OrderState): Promise<void> {
    if (!this.gateway.status) return;
    for (const payment of order.payments.filter(({ method, amount }) => method === 'online' && amount > 0)) {
      // Before any is sent: a provider forgets its keys, and an answer may have been lost days ago.
      const known = await this.gateway.refundsOf(payment.id);
      const unsent = refundsOf(order, payment).filter(
        ({ uuid, status }) => status === 'unsent' && !known.some(({ refundUuid }) => refundUuid === uuid),
      );
      for (const refund of unsent) await this.#send(order, payment, refund);
      await this.#change(order, (current, transaction) => noteRefunds(transaction, current, payment, known));

      const disputes = await this.gateway.disputesOf(payment.id);
      await this.#change(order, (current, transaction) =>
        this.#noteDisputes(transaction, current, payment, disputes),
      );
    }
  }

  async #send(order: OrderState, payment: Payment, { uuid, amount, attempt = 0 }: Refund): Promise<void> {
    const request = {
      orderUuid: order.uuid,
      refundUuid: uuid,
      paymentId: payment.id,
      amount,
      currency: payment.currency,
    };
    let sent: ProviderRefund;
    try {
      sent = await this.gateway.refund({ ...request, key: `refund-${uuid}-${attempt}` });
    } catch (error) {
      if (error instanceof GatewayRefusal) {
        return this.#change(order, async (current, transaction) => {
          // Another replica may have got it through, and be the reason for the refusal.
          if (current.refund(uuid).status === 'unsent')
            await reverseRefund(transaction, current, uuid, SYSTEM);
        });
      }
      if (error instanceof GatewayUnavailable && error.isKeySpent) {
        await this.#change(order, (current) => current.giveUpRefundAttempt(uuid, attempt));
      }
      throw error;
    }
    await this.#change(order, (current, transaction) =>
      noteRefunds(transaction, current, payment, [{ ...sent, refundUuid: uuid }]),
    );
  }

  async #noteDisputes(
    transaction: BillingTransaction,
    order: Order,
    payment: Payment,
    disputes: readonly ProviderDispute[],
  ): Promise<void> {
    order.noteOpenDisputes(
      payment.id,
      disputes.filter(({ status }) => status === 'open'),
    );
    for (const { id, amount, status } of disputes) {
      const booked = order.state.refunds.find(({ providerId }) => providerId === id);
      if (booked && status === 'closed') await reverseRefund(transaction, order, booked.uuid, SYSTEM);
      const loss = !booked && status === 'lost' && outsideRefund(order.state, payment, amount);
      if (!loss) continue;
      if (isWholeRefund(order.state, loss)) {
        await this.bookings.cancel(transaction, await this.bookings.paidBy(transaction, order.state));
      }
      await bookRefund(
        transaction,
        order,
        { ...loss, uuid: newUuid(), source: 'dispute', status: 'succeeded', providerId: id },
        SYSTEM,
      );
    }
  }

  #change(
    { uuid }: OrderState,
    change: (order: Order, transaction: BillingTransaction) => void | Promise<void>,
  ): Promise<void> {
    return this.unitOfWork.run({ actor: SYSTEM, lock: BOOKS_LOCK }, (transaction) =>
      transaction.orders.update(uuid, (order) => change(order, transaction)),
    );
  }
}

async function noteRefunds(
  transaction: BillingTransaction,
  order: Order,
  payment: Payment,
  refunds: readonly ProviderRefund[],
): Promise<void> {
  // Failures first: they make room for what was refunded in their place.
  const failedFirst = [...refunds].sort(
    (a, b) => Number(b.status === 'failed') - Number(a.status === 'failed'),
  );
  for (const found of failedFirst) {
    const { id: providerId, amount, status } = found;
    const booked = refundMatching(order.state, found);
    if (status === 'failed') {
      if (booked) await reverseRefund(transaction, order, booked.uuid, SYSTEM);
    } else if (booked) {
      order.confirmRefund(booked.uuid, providerId, status);
    } else {
      const plan = outsideRefund(order.state, payment, amount);
      if (plan)
        await bookRefund(
          transaction,
          order,
          { ...plan, uuid: newUuid(), source: 'provider', status, providerId },
          SYSTEM,
        );
    }
  }
}

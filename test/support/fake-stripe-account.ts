const DAY = 24 * 60 * 60;

/** In Stripe's units. */
const LEAST_CHARGES = { eur: 50, usd: 50, gbp: 30, jpy: 50, isk: 7500, kwd: 160 };
const STEPS = { isk: 100, ugx: 100, bhd: 10, jod: 10, kwd: 10, omr: 10, tnd: 10 };

const SESSION_PARAMETERS = [
  'mode',
  'line_items',
  'client_reference_id',
  'customer_email',
  'metadata',
  'payment_intent_data',
  'success_url',
  'cancel_url',
];

const DISPUTE_ENDS = ['won', 'lost', 'warning_closed', 'prevented'];

/** An answer of Stripe's that is no success. */
export class StripeError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details = {},
  ) {
    super(message);
  }

  get body() {
    const type = this.status >= 500 ? 'api_error' : 'invalid_request_error';
    return { error: { type, message: this.message, ...this.details } };
  }
}

/**
 * What a Stripe account holds, and its rules. Amounts are in Stripe's units. Where a method takes `which`, that is a
 * session, or an order of Spotter's, which stands for its newest session.
 */
export class FakeStripeAccount {
  /** Of the fake's server. */
  url = '';
  /** In milliseconds. A test that moves the studio's clock gives this the same. */
  now = () => Date.now();
  /** How a new refund stands. */
  refundStatus = 'succeeded';
  // All oldest first.
  readonly sessions = [];
  readonly intents = [];
  readonly refunds = [];
  readonly disputes = [];
  readonly events = [];
  readonly #forms = new Map();
  #ids = 0;

  /** What the buyers have paid, what has gone back to them, and what is left. */
  totals() {
    const sum = (items) => items.reduce((total, { amount }) => total + amount, 0);
    const gross = sum(this.intents.filter(({ status }) => status === 'succeeded'));
    const refunded = sum([...this.refunds.filter(counts), ...this.disputes.filter(isLost)]);
    return { gross, refunded, net: gross - refunded };
  }

  session(which) {
    const session =
      which.object === 'checkout.session'
        ? which
        : this.sessions.findLast(({ metadata }) => metadata.orderUuid === which.uuid);
    if (!session) throw new Error('The order has no session at Stripe.');
    return session;
  }

  /** The parameters that the session was created with. */
  formOf(which) {
    return this.#forms.get(this.session(which).id);
  }

  // What a buyer, a bank or someone in the dashboard does.

  /** `late` pays a session that has expired. Another `amount` or `currency` is more than Stripe should allow, too. */
  pay(which, { late = false, ...money }: { late?: boolean; amount?: number; currency?: string } = {}) {
    const session = this.#complete(which, late, money);
    this.#collect(session, 'checkout.session.completed');
    return session;
  }

  /** As with a SEPA debit: the buyer is through, and the money is not. */
  startDebit(which) {
    this.#record('checkout.session.completed', this.#complete(which, false, {}));
  }

  finishDebit(which) {
    this.#collect(this.session(which), 'checkout.session.async_payment_succeeded');
  }

  failDebit(which) {
    this.#record(
      'payment_intent.payment_failed',
      Object.assign(this.#intentOf(which), { status: 'requires_payment_method' }),
    );
    this.#record('checkout.session.async_payment_failed', this.session(which));
  }

  expire(which) {
    const session = this.session(which);
    if (session.status !== 'open') {
      throw new StripeError(
        400,
        `Only Checkout Sessions with a status in ["open"] can be expired. This one is ${session.status}.`,
      );
    }
    return this.#record('checkout.session.expired', Object.assign(session, { status: 'expired', url: null }));
  }

  refundInDashboard(which, amount?: number) {
    return this.createRefund({ payment_intent: this.session(which).payment_intent, amount });
  }

  changeRefund(refund, status: string) {
    this.#record(status === 'failed' ? 'refund.failed' : 'refund.updated', Object.assign(refund, { status }));
  }

  dispute(which, { amount = undefined, status = 'needs_response' } = {}) {
    const intent = this.#intentOf(which);
    const dispute = this.#add(this.disputes, 'du', {
      object: 'dispute',
      amount: amount ?? intent.amount,
      currency: intent.currency,
      charge: intent.latest_charge,
      payment_intent: intent.id,
      metadata: {},
      status,
    });
    return this.#record('charge.dispute.created', dispute);
  }

  changeDispute(dispute, status: string) {
    const type = DISPUTE_ENDS.includes(status) ? 'charge.dispute.closed' : 'charge.dispute.updated';
    this.#record(type, Object.assign(dispute, { status }));
  }

  /** An event of any kind, such as other software on the same account causes. */
  announce(type: string, object) {
    return this.#add(this.events, 'evt', {
      object: 'event',
      type,
      data: { object: structuredClone(object) },
    });
  }

  // What the API does.

  createSession(form) {
    const unknown = Object.keys(form).find((name) => !SESSION_PARAMETERS.includes(name));
    if (unknown)
      throw new StripeError(400, `Received unknown parameter: ${unknown}`, { code: 'parameter_unknown' });
    const { price_data: price, quantity } = form.line_items?.[0] ?? {};
    if (form.mode !== 'payment' || !form.success_url || !price?.product_data?.name) {
      throw new StripeError(400, 'Missing required param.', { code: 'parameter_missing' });
    }
    if (form.customer_email && !/^\S+@\S+\.\w{2,}$/.test(form.customer_email)) {
      throw new StripeError(400, 'Invalid email address.', {
        code: 'email_invalid',
        param: 'customer_email',
      });
    }
    const amount = validAmount(price.unit_amount, price.currency) * Number(quantity);
    if (amount < (LEAST_CHARGES[price.currency] ?? 1)) {
      throw new StripeError(400, 'The total amount due is too small.', { code: 'amount_too_small' });
    }
    if (amount > 99_999_999)
      throw new StripeError(400, 'The total amount due is too large.', { code: 'amount_too_large' });
    const session = this.#add(this.sessions, 'cs_test', {
      object: 'checkout.session',
      mode: 'payment',
      status: 'open',
      payment_status: 'unpaid',
      // Stripe makes it only when the buyer tries to pay.
      payment_intent: null,
      amount_total: amount,
      currency: price.currency,
      client_reference_id: form.client_reference_id ?? null,
      customer_email: form.customer_email ?? null,
      metadata: form.metadata ?? {},
      success_url: form.success_url,
      cancel_url: form.cancel_url ?? null,
      expires_at: this.#seconds() + DAY,
    });
    this.#forms.set(session.id, form);
    return Object.assign(session, { url: `${this.url}/pay/${session.id}` });
  }

  createRefund({ payment_intent, amount: asked, metadata = {} }) {
    const intent = this.find(this.intents, payment_intent, 400);
    if (intent.status !== 'succeeded')
      throw new StripeError(400, 'This PaymentIntent has no successful charge to refund.');
    const own = (each) => each.payment_intent === intent.id;
    if (this.disputes.some((each) => own(each) && !/^(won|prevented|warning_)/.test(each.status))) {
      throw new StripeError(400, 'The charge has been charged back.', { code: 'charge_disputed' });
    }
    const left = this.refunds
      .filter((each) => own(each) && counts(each))
      .reduce((rest, each) => rest - each.amount, intent.amount);
    if (left === 0)
      throw new StripeError(400, 'The charge has already been refunded.', {
        code: 'charge_already_refunded',
      });
    const amount = validAmount(asked ?? left, intent.currency);
    if (amount > left)
      throw new StripeError(400, 'Refund amount is greater than unrefunded amount on charge.', {
        param: 'amount',
      });
    const refund = this.#add(this.refunds, 're', {
      object: 'refund',
      amount,
      currency: intent.currency,
      charge: intent.latest_charge,
      payment_intent: intent.id,
      metadata,
      status: this.refundStatus,
    });
    this.#record('refund.created', refund);
    this.#record('charge.refunded', { ...chargeOf(intent), amount_refunded: intent.amount - left + amount });
    return refund;
  }

  find(items, id: string, status = 404) {
    const item = items.find((each) => each.id === id);
    if (!item) throw new StripeError(status, `No such object: '${id}'`, { code: 'resource_missing' });
    return item;
  }

  /** Newest first, ten at a time unless asked for more. */
  list(items, { limit = 10, starting_after, created, payment_intent }) {
    if (limit > 100) throw new StripeError(400, 'Invalid limit: must be between 1 and 100.');
    if (payment_intent) this.find(this.intents, payment_intent, 400);
    const since = Math.max(created?.gte ?? 0, items === this.events ? this.#seconds() - 30 * DAY : 0);
    const rest = items
      .slice(0, starting_after ? items.indexOf(this.find(items, starting_after, 400)) : undefined)
      .filter((each) => each.created >= since && (!payment_intent || each.payment_intent === payment_intent))
      .reverse();
    return { object: 'list', data: rest.slice(0, Number(limit)), has_more: rest.length > limit };
  }

  expireOldSessions() {
    for (const session of this.sessions) {
      if (session.status === 'open' && session.expires_at <= this.#seconds()) this.expire(session);
    }
  }

  #complete(which, late: boolean, money) {
    this.expireOldSessions();
    const session = this.session(which);
    if (session.status !== (late ? 'expired' : 'open')) throw new Error(`The session is ${session.status}.`);
    const { amount = session.amount_total, currency = session.currency } = money;
    const intent = this.#add(this.intents, 'pi', {
      object: 'payment_intent',
      status: 'processing',
      amount,
      amount_received: 0,
      currency,
      latest_charge: `ch_${++this.#ids}`,
      metadata: this.formOf(session).payment_intent_data?.metadata ?? {},
    });
    this.#record('payment_intent.created', intent);
    return Object.assign(session, {
      status: 'complete',
      url: null,
      payment_intent: intent.id,
      amount_total: amount,
      currency,
    });
  }

  #collect(session, type: string) {
    const intent = this.#intentOf(session);
    Object.assign(intent, { status: 'succeeded', amount_received: intent.amount });
    this.#record('charge.succeeded', chargeOf(intent));
    this.#record('payment_intent.succeeded', intent);
    this.#record(type, Object.assign(session, { payment_status: 'paid' }));
  }

  #intentOf(which) {
    return this.find(this.intents, this.session(which).payment_intent);
  }

  #record(type: string, object) {
    this.announce(type, object);
    return object;
  }

  #add(items, prefix: string, fields) {
    items.push({ id: `${prefix}_${++this.#ids}`, created: this.#seconds(), livemode: false, ...fields });
    return items.at(-1);
  }

  #seconds() {
    return Math.floor(this.now() / 1000);
  }
}

const counts = ({ status }) => status !== 'failed' && status !== 'canceled';
const isLost = ({ status }) => status === 'lost';

/** A charge starts with a copy of its PaymentIntent's metadata. */
function chargeOf({ id, latest_charge, amount, currency, metadata }) {
  return { id: latest_charge, object: 'charge', payment_intent: id, amount, currency, metadata };
}

function validAmount(text, currency: string) {
  const amount = Number(text);
  if (!Number.isInteger(amount) || amount < 1 || amount % (STEPS[currency] ?? 1) !== 0) {
    throw new StripeError(400, `Invalid amount: ${text}`, { code: 'parameter_invalid_integer' });
  }
  return amount;
}

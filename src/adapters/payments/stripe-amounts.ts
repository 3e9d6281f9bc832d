import { GatewayRefusal } from '../../app/billing/payment-gateway.js';
import { type Currency, decimalsOf, type Money, moneyValue } from '../../domain/currency.js';
import { message } from '../../domain/message.js';

/** Where Stripe counts otherwise than ISO 4217. */
const STRIPE_DECIMALS: Partial<Record<Currency, number>> = { ISK: 2, UGX: 2, MGA: 0 };

const FIFTY = 'ARS AUD BRL CAD CHF COP EUR IDR ILS INR JPY KRW NZD PHP RUB SGD USD ZAR';

/** From docs.stripe.com/currencies, in minor units. For any other currency, Stripe's own refusal says it. */
const LEAST_CHARGES: Partial<Record<Currency, number>> = {
  ...Object.fromEntries(FIFTY.split(' ').map((currency) => [currency, 50])),
  AED: 200,
  CZK: 1500,
  DKK: 250,
  GBP: 30,
  HKD: 400,
  HUF: 17_500,
  MXN: 1000,
  MYR: 200,
  NOK: 300,
  PLN: 200,
  RON: 200,
  SEK: 300,
  THB: 1000,
};

export function toStripeAmount({ amount, currency }: Money): number {
  return shift(amount, extraDecimals(currency));
}

export function fromStripeAmount(amount: number, stripeCurrency: string): Money {
  const currency = stripeCurrency.toUpperCase();
  return { amount: shift(amount, -extraDecimals(currency)), currency };
}

export function assertLargeEnough({ amount, currency }: Money): void {
  const least = LEAST_CHARGES[currency] ?? 0;
  if (amount >= least) return;
  const reason = message('error.payment.belowLeast', { least: moneyValue({ amount: least, currency }) });
  throw new GatewayRefusal('amount-too-small', reason);
}

/** Stripe takes no fraction of an ariary, and the third decimal of a dinar has to be 0. Rounding would unbalance the books. */
export function assertRoundEnough({ amount, currency }: Money): void {
  const step = decimalsOf(currency) === 3 ? 10 : 10 ** Math.max(0, -extraDecimals(currency));
  if (amount % step === 0) return;
  const reason = message('error.payment.notRound', { step: moneyValue({ amount: step, currency }) });
  throw new GatewayRefusal('payment-refused', reason);
}

function extraDecimals(currency: Currency): number {
  return (STRIPE_DECIMALS[currency] ?? decimalsOf(currency)) - decimalsOf(currency);
}

function shift(amount: number, decimals: number): number {
  return decimals >= 0 ? amount * 10 ** decimals : Math.round(amount / 10 ** -decimals);
}

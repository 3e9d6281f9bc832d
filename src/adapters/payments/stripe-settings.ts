export interface StripeSettings {
  readonly key: string;
  /** Without it, webhooks are refused, and polling does their work. */
  readonly webhookSecret?: string;
  /** The origin of a stand-in for Stripe's API. */
  readonly url?: string;
}

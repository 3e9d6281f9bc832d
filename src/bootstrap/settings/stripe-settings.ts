import type { StripeSettings } from '../../adapters/payments/stripe-settings.js';
import { type Environment, origin } from './environment.js';

export function readStripe(env: Environment): StripeSettings | undefined {
  const key = env.read(
    'SPOTTER_STRIPE_KEY',
    'a restricted key (rk_…) or a secret key (sk_…), not the publishable one',
    (text) => (/^(pk|whsec)_/.test(text) ? undefined : oneWord(text)),
  );
  const webhookSecret = env.read(
    'SPOTTER_STRIPE_WEBHOOK_SECRET',
    'the signing secret of a webhook endpoint (whsec_…)',
    oneWord,
  );
  const url = env.read(
    'SPOTTER_STRIPE_URL',
    'an http or https address with no path, such as http://127.0.0.1:12111',
    origin,
  );
  return key === undefined ? undefined : { key, webhookSecret, url };
}

function oneWord(text: string): string | undefined {
  return /^[!-~]+$/.test(text) ? text : undefined;
}

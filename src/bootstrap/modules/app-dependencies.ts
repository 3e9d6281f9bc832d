import type { Agent } from 'node:http';
import type { Store } from '../../adapters/store/store.js';
import type { ResolveName } from '../../adapters/webhooks/http-webhook-sender.js';
import type { PretendPayments } from '../../app/billing/pretend-payments.js';
import type { Clock } from '../../app/clock.js';
import type { PasswordHasher } from '../../app/identity/auth/password-hasher.js';
import type { Log } from '../../app/log.js';
import type { Settings } from '../settings/settings.js';

/** What differs between a server, a command, the demo and a test. */
export abstract class AppDependencies {
  abstract readonly settings: Settings;
  abstract readonly store: Store;
  abstract readonly clock: Clock;
  abstract readonly log: Log;
  /** Connects to the server of Firebase's public keys. */
  abstract readonly keyAgent?: Agent;
  /** Takes the place of the full-strength one. */
  abstract readonly hasher?: PasswordHasher;
  /** Looks up the hosts of webhooks. By default, the system does. */
  abstract readonly resolveName?: ResolveName;
  /** The demo's, in place of Stripe. The server then has its pretend page. */
  abstract readonly pretendPayments?: PretendPayments;
}

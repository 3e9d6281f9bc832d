import { isIP } from 'node:net';
import type { StripeSettings } from '../../adapters/payments/stripe-settings.js';
import type { MailSettings } from '../../adapters/smtp/mail-settings.js';
import type { FirebaseClientConfig } from '../../app/identity/auth/identity-provider.js';
import { SECOND } from '../../domain/time/durations.js';
import { type HttpSettings, SESSION_COOKIES } from '../../ports/http/http-settings.js';
import { type DatabaseSettings, readDatabase } from './database-settings.js';
import { Environment, listOf, origin } from './environment.js';
import { readFirebaseAuth } from './firebase-settings.js';
import { readMail } from './mail-settings.js';
import { readStripe } from './stripe-settings.js';

export interface Settings extends HttpSettings {
  readonly host: string;
  readonly port: number;
  /** Absent where gRPC is off. */
  readonly grpcPort?: number;
  readonly database: DatabaseSettings;
  readonly publicUrl?: string;
  /** Absent where people sign in with passwords. */
  readonly firebaseAuth?: FirebaseClientConfig;
  /** Absent where no mail is sent. */
  readonly mail?: MailSettings;
  /** Absent where nobody pays online. */
  readonly stripe?: StripeSettings;
  readonly rateLimit: boolean;
  readonly webhooksAllowPrivate: boolean;
  readonly logLevel: string;
  readonly shutdownGraceMs: number;
}

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

/** Docker and Cloud Run kill a process 10 seconds after they have asked it to stop. */
const SHUTDOWN_SECONDS = 8;

/** Throws on the first bad value, naming its variable. */
export function readSettings(variables: NodeJS.ProcessEnv): Settings {
  const env = new Environment(variables);
  return {
    host: env.read('HOST', 'an address or a host name, such as 127.0.0.1', host) ?? '127.0.0.1',
    port: env.read('PORT', 'a port from 0 to 65535', port) ?? 3000,
    grpcPort: env.read('SPOTTER_GRPC_PORT', 'a port from 1 to 65535', (text) => port(text) || undefined),
    database: readDatabase(env),
    publicUrl: env.read(
      'SPOTTER_PUBLIC_URL',
      'an http or https address with no path, such as https://book.example.com',
      origin,
    ),
    firebaseAuth: readFirebaseAuth(env),
    mail: readMail(env),
    stripe: readStripe(env),
    rateLimit: env.choice('SPOTTER_RATE_LIMIT', ['on', 'off']) !== 'off',
    webhooksAllowPrivate: env.choice('SPOTTER_WEBHOOKS_ALLOW_PRIVATE', ['true', 'false']) === 'true',
    logLevel: env.choice('SPOTTER_LOG_LEVEL', LOG_LEVELS) ?? 'info',
    shutdownGraceMs:
      (env.read('SPOTTER_SHUTDOWN_SECONDS', 'a whole number from 1 to 3600', seconds) ?? SHUTDOWN_SECONDS) *
      SECOND,
    sessionCookie: env.choice('SPOTTER_SESSION_COOKIE', SESSION_COOKIES) ?? SESSION_COOKIES[0],
    corsOrigins:
      env.read(
        'SPOTTER_CORS_ORIGINS',
        'origins with commas between, such as https://www.example.com',
        listOf(origin),
      ) ?? [],
    trustProxy:
      env.read(
        'SPOTTER_TRUST_PROXY',
        'true, false, a number of hops, or addresses and CIDR ranges with commas between',
        trustProxy,
      ) ?? false,
  };
}

function host(text: string): string | undefined {
  return isIP(text) || /^[a-z\d]([a-z\d.-]*[a-z\d])?$/i.test(text) ? text : undefined;
}

function port(text: string): number | undefined {
  return /^\d{1,5}$/.test(text) && Number(text) <= 65_535 ? Number(text) : undefined;
}

function seconds(text: string): number | undefined {
  return /^[1-9]\d*$/.test(text) && Number(text) <= 3600 ? Number(text) : undefined;
}

function trustProxy(text: string): Settings['trustProxy'] | undefined {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^\d+$/.test(text) ? Number(text) : listOf(addressRange)(text);
}

function addressRange(text: string): string | undefined {
  if (['loopback', 'linklocal', 'uniquelocal'].includes(text)) return text;
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  return isIP(address) && Number(bits) <= (isIP(address) === 4 ? 32 : 128) ? text : undefined;
}

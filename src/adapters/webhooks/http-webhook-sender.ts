import { lookup } from 'node:dns/promises';
import { request as httpRequest, type RequestOptions } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP } from 'node:net';
import { NotDelivered } from '../../app/messaging/deliveries/channel.js';
import { type WebhookMessage, WebhookSender } from '../../app/messaging/webhooks/webhook-sender.js';
import type { WebhookState } from '../../domain/messaging/webhook/webhook.js';
import { isPublicAddress } from './public-address.js';
import { newSigningSecret, signatureHeaders } from './signature.js';

/** Gives every address of a host name. */
export type ResolveName = (hostname: string) => Promise<string[]>;

interface Options {
  readonly allowPrivate: boolean;
  readonly resolveName?: ResolveName;
  readonly timeLimitMs?: number;
}

const TIME_LIMIT_MS = 15_000;
const REGISTRATION_LOOKUP_MS = 3000;

const systemResolver: ResolveName = async (hostname) =>
  (await lookup(hostname, { all: true })).map(({ address }) => address);

export class HttpWebhookSender extends WebhookSender {
  constructor(private readonly options: Options) {
    super();
  }

  newSecret(): string {
    return newSigningSecret();
  }

  /** A name that does not resolve yet is let through: the check before each connection is the one that holds. */
  async isOffLimits(url: string): Promise<boolean> {
    if (this.options.allowPrivate) return false;
    const lookingUp = this.#addressesOf(new URL(url), AbortSignal.timeout(REGISTRATION_LOOKUP_MS));
    return !(await lookingUp.catch(() => [])).every(isPublicAddress);
  }

  async send(
    to: Pick<WebhookState, 'url' | 'secret'>,
    message: WebhookMessage,
    givenUp: AbortSignal,
  ): Promise<void> {
    const url = new URL(to.url);
    const timeLimit = AbortSignal.timeout(this.options.timeLimitMs ?? TIME_LIMIT_MS);
    const signal = AbortSignal.any([givenUp, timeLimit]);
    // Only the code is kept: the message of a network error names the host.
    const unreachable = ({ code = 'no answer' }: NodeJS.ErrnoException): never => {
      const inTime = !timeLimit.aborted && !givenUp.aborted;
      throw new NotDelivered(
        inTime ? `The receiver cannot be reached (${code}).` : 'There was no answer in time.',
      );
    };

    const addresses = await this.#addressesOf(url, signal).catch(unreachable);
    if (!this.options.allowPrivate && !addresses.every(isPublicAddress)) {
      throw new NotDelivered('Its host name leads to a private, loopback or link-local address.');
    }
    const headers = {
      'content-type': 'application/json',
      'user-agent': 'Spotter',
      ...signatureHeaders(to.secret, message),
    };
    const status = await post(url, { ...pinnedTo(addresses), headers, signal }, message.body).catch(
      unreachable,
    );
    if (status < 200 || status >= 300) {
      const redirect = status >= 300 && status < 400 ? ', and redirects are not followed' : '';
      throw new NotDelivered(`The receiver answered ${status}${redirect}.`);
    }
  }

  #addressesOf({ hostname }: URL, signal: AbortSignal): Promise<string[]> {
    const host = hostname.replace(/^\[|\]$/g, '');
    if (isIP(host)) return Promise.resolve([host]);
    if (/(^|\.)localhost\.?$/.test(host)) return Promise.resolve(['127.0.0.1', '::1']);
    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(new Error('The look-up was given up.')));
      (this.options.resolveName ?? systemResolver)(host).then(resolve, reject);
    });
  }
}

/** A new connection, to the very addresses that were checked: a second look-up could answer with others. */
function pinnedTo(addresses: readonly string[]): RequestOptions & { autoSelectFamily: true } {
  const found = addresses.map((address) => ({ address, family: isIP(address) }));
  return {
    agent: false,
    autoSelectFamily: true,
    lookup: (_host, _options, done) => setImmediate(done, null, found),
  };
}

/** Gives the answer's status. Its body is never read, so its size cannot matter. */
function post(url: URL, options: RequestOptions, body: string): Promise<number> {
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, { ...options, method: 'POST' })
      .on('response', (response) => {
        resolve(response.statusCode ?? 0);
        response.destroy();
      })
      .on('error', reject)
      .on('close', () => reject(new Error('The connection closed without an answer.')))
      .end(body);
  });
}

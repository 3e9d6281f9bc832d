import { createHmac, randomBytes } from 'node:crypto';
import type { WebhookMessage } from '../../app/messaging/webhooks/webhook-sender.js';

const PREFIX = 'whsec_';

export function newSigningSecret(): string {
  return PREFIX + randomBytes(32).toString('base64');
}

/** The headers of the Standard Webhooks specification. */
export function signatureHeaders(
  secret: string,
  { id, sentAt, body }: WebhookMessage,
): Record<string, string> {
  const timestamp = String(Math.floor(sentAt / 1000));
  const key = Buffer.from(secret.slice(PREFIX.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}

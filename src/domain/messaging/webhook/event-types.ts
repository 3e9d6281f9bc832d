import type { NewsEvent } from '../news.js';

/** The events that other systems may build on. The rest are the studio's own history, and are free to change. */
export const WEBHOOK_EVENT_TYPES = [
  'training.scheduled',
  'training.rescheduled',
  'training.reschedule-proposed',
  'training.reschedule-rejected',
  'training.trainer-changed',
  'training.notes-changed',
  'training.attendance-marked',
  'training.canceled',
  'series.scheduled',
  'series.canceled',
  'class.scheduled',
  'class.changed',
  'class.canceled',
  'waitlist.joined',
  'waitlist.left',
  'credits.granted',
  'credits.removed',
  'credits.expired',
  'credits.reinstated',
  'credits.returned',
  'order.placed',
  'order.paid',
  'order.failed',
  'order.canceled',
  'order.refunded',
  'order.refund-failed',
  'order.payment-unfulfilled',
  'order.disputed',
  'user.created',
  'user.signed-up',
  'user.profile-changed',
  'user.email-changed',
  'user.roles-changed',
  'user.deactivated',
  'user.reactivated',
  'user.erased',
] as const satisfies readonly NewsEvent['type'][];

export type WebhookEventType = (typeof WEBHOOK_EVENT_TYPES)[number];

export function isWebhookEventType(type: string): type is WebhookEventType {
  return WEBHOOK_EVENT_TYPES.some((known) => known === type);
}

import { DELETE, type ErasureRule } from '../../erasure.js';
import { conflict } from '../../errors.js';
import { HOUR, MINUTE, SECOND } from '../../time/durations.js';
import type { Instant } from '../../time/instant.js';

export const CHANNEL_NAMES = ['mail', 'webhook'] as const;
export type ChannelName = (typeof CHANNEL_NAMES)[number];

/** An attempt is given up after this long. */
export const ATTEMPT_LIMIT = 30 * SECOND;

/** Outlasts an attempt, so only a delivery whose worker has died is claimed a second time. */
export const LEASE = ATTEMPT_LIMIT + 15 * SECOND;

/** The wait after each failed attempt. Together they are about a day. */
const RETRY_AFTER = [
  ...[5, 15, 30].map((seconds) => seconds * SECOND),
  ...[1, 2, 5, 15, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 4, 4, 6, 6].map((hours) => hours * HOUR),
];

export interface DeliveryTarget {
  readonly channel: ChannelName;
  /** A person, or a webhook. */
  readonly recipientUuid: string;
}

/** Ids and times only. What is said, and to which address, is looked up when it is sent. */
export interface OutgoingMessage extends DeliveryTarget {
  /** The type of its event, or what else it is, such as `reminder`. */
  readonly topic: string;
  readonly eventUuid?: string;
  /** For a message without an event: the training and the time that it is about. */
  readonly trainingUuid?: string;
  readonly time?: Instant;
}

/** A message on its way. It is due or it has failed, never both; once it has arrived it is deleted. */
export interface Delivery extends OutgoingMessage {
  readonly uuid: string;
  readonly createdAt: Instant;
  readonly attempts: number;
  readonly dueAt?: Instant;
  readonly failedAt?: Instant;
  /** Why the last attempt failed. */
  readonly problem?: string;
}

export function newDelivery(uuid: string, message: OutgoingMessage, now: Instant): Delivery {
  return { ...message, uuid, createdAt: now, attempts: 0, dueAt: now };
}

/** The lease is nothing but a later due time: if the worker dies, the delivery comes up again by itself. */
export function claimed(delivery: Delivery, now: Instant): Delivery {
  return { ...delivery, attempts: delivery.attempts + 1, dueAt: now + LEASE };
}

export function afterFailure(delivery: Delivery, problem: string, now: Instant): Delivery {
  const wait = RETRY_AFTER[delivery.attempts - 1];
  return wait === undefined
    ? { ...delivery, problem, dueAt: undefined, failedAt: now }
    : { ...delivery, problem, dueAt: now + wait };
}

export function sentAgain(delivery: Delivery, now: Instant): Delivery {
  assertFailed(delivery);
  return { ...delivery, attempts: 0, dueAt: now, failedAt: undefined };
}

export function assertFailed({ failedAt }: Delivery): void {
  if (failedAt === undefined) {
    throw conflict('delivery-not-failed', 'error.delivery.notFailed');
  }
}

export interface DeliveryRepository {
  get(uuid: string): Promise<Delivery | undefined>;
  /** The one that has waited longest. */
  nextDueTo(recipientUuid: string): Promise<Delivery | undefined>;
  /** Waiting and failed ones alike. */
  allTo(recipientUuid: string, limit: number): Promise<Delivery[]>;
  save(delivery: Delivery): void;
  remove(uuid: string): Promise<void>;
}

/** Nothing more is sent to an erased person, and a failure's text may quote their mail server. */
export const eraseDelivery: ErasureRule<Delivery> = () => DELETE;

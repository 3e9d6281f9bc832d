import { isTrainer } from '../../actor.js';
import type { PastEvent } from '../../events/event.js';
import type { UserEvent } from '../../identity/events.js';
import { closedTime, type TrainerHours, windows } from '../../scheduling/calendar/availability.js';
import { type Instant, LAST_INSTANT } from '../../time/instant.js';
import { merge, type Span } from '../../time/span.js';

/** When a person was an active trainer, from the events about them, oldest first. */
export function timeAsTrainer(history: Iterable<PastEvent<UserEvent>>): Span[] {
  const spans: Span[] = [];
  let hasRole = false;
  let active = true;
  let since: Instant | undefined;
  for (const event of history) {
    if (event.type === 'user.created' || event.type === 'user.roles-changed') hasRole = isTrainer(event.data);
    if (event.type === 'user.deactivated' || event.type === 'user.erased') active = false;
    if (event.type === 'user.reactivated') active = true;
    if (hasRole && active) {
      since ??= event.at;
    } else if (since !== undefined) {
      spans.push({ start: since, end: event.at });
      since = undefined;
    }
  }
  return since === undefined ? spans : [...spans, { start: since, end: LAST_INSTANT }];
}

/** How many milliseconds of `span` a trainer was open, booked or not, within their `tenure`. */
export function openTime(hours: TrainerHours, tenure: readonly Span[], span: Span): number {
  const closed = closedTime(hours);
  const openOrClosed = merge([...windows(hours, span), ...closed]);
  const counted = tenure.map((part) => common(part, span));
  return lengthWithin(openOrClosed, counted) - lengthWithin(merge(closed), counted);
}

function common(a: Span, b: Span): Span {
  const start = Math.max(a.start, b.start);
  return { start, end: Math.max(start, Math.min(a.end, b.end)) };
}

function lengthWithin(spans: readonly Span[], limits: readonly Span[]): number {
  return limits
    .flatMap((limit) => spans.map((span) => common(span, limit)))
    .reduce((length, { start, end }) => length + end - start, 0);
}

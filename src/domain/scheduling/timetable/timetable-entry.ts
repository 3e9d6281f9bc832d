import { type Actor, assertAdmin, assertRunsCalendarOf } from '../../actor.js';
import { DomainError, invalidField } from '../../errors.js';
import { validName } from '../../limits.js';
import { message } from '../../message.js';
import { patch } from '../../patch.js';
import { addDays, type CalendarDate, dayOf, type Weekday, WEEKDAYS } from '../../time/calendar-date.js';
import { formatInstant } from '../../time/instant.js';
import { reversedRange } from '../../time/range.js';
import { hourNotAvailable } from '../calendar/calendar.js';
import type { ClassChanges } from '../group-class/group-class.js';
import type { WeeklyMove } from '../group-class/weekly-move.js';
import type { TimetableChange, TimetableEvent } from './events.js';
import {
  type ClassTemplate,
  daysOf,
  MIN_WEEKS_AHEAD,
  needsAttention,
  type PlannedDate,
  START_TIME,
  type TimetableEntryState,
  type UnmadeDate,
  weekdayOfDate,
} from './state.js';

const MAX_DAYS_TO_START = 731;
/** How long a date that never took place is still shown as needing attention. */
const DAYS_SHOWN_AFTERWARDS = 30;

export interface NewEntry extends Pick<
  TimetableEntryState,
  'uuid' | 'classTypeUuid' | 'template' | 'from' | 'until'
> {
  readonly days: readonly Weekday[];
}

export interface EntryChanges {
  readonly days?: readonly Weekday[];
  readonly until?: CalendarDate | null;
}

type DateTest = (date: CalendarDate) => boolean;

/** A class that repeats on some weekdays. Its dates are ordinary classes: it only knows which are still to be made. */
export class TimetableEntry {
  #state: TimetableEntryState;
  readonly #events: TimetableEvent[] = [];

  private constructor(state: TimetableEntryState) {
    this.#state = state;
  }

  static create({ days, ...details }: NewEntry, today: CalendarDate): TimetableEntry {
    const { template, from, until } = details;
    if (!START_TIME.test(template.startTime))
      throw invalidField('error.calendar.badTimeOfDay', { field: 'startTime' });
    if (dayOf(from) - dayOf(today) > MAX_DAYS_TO_START) {
      throw invalidField('error.timetable.startsTooLate', { field: 'from', maximum: MAX_DAYS_TO_START });
    }
    if (until !== undefined && until < from) throw reversedRange('from', 'until');
    const nextDates = validDays(days).map((day) => firstOn(day, later(from, today)));
    const entry = new TimetableEntry({ ...details, nextDates, unmade: [] });
    entry.#record({ type: 'timetable.created' });
    return entry;
  }

  static restore(state: TimetableEntryState): TimetableEntry {
    return new TimetableEntry(state);
  }

  get state(): TimetableEntryState {
    return this.#state;
  }

  get events(): readonly TimetableEvent[] {
    return this.#events;
  }

  /** The dates up to `horizon` that had not been reached, in order. They now have, so the caller must make them. */
  reach(horizon: CalendarDate): PlannedDate[] {
    const { template, from, until } = this.#state;
    // An entry that starts far ahead has its first weeks too, so that they are checked and can be changed.
    const wanted = later(horizon, addDays(from, MIN_WEEKS_AHEAD * 7));
    const last = until !== undefined && until < wanted ? until : wanted;
    const dates: CalendarDate[] = [];
    const nextDates = this.#state.nextDates.map((date) => {
      for (; date <= last; date = addDays(date, 7)) dates.push(date);
      return date;
    });
    this.#update({ nextDates }, horizon);
    return dates.sort().map((date) => ({ date, template }));
  }

  /** `unmade` takes the place of those that were, after they have been tried again. */
  noteUnmade(unmade: readonly UnmadeDate[], horizon: CalendarDate, today: CalendarDate): void {
    const known = new Set(this.#state.unmade.filter(needsAttention).map(({ date }) => date));
    const kept = unmade.filter(
      (each) => each.date >= addDays(today, needsAttention(each) ? -DAYS_SHOWN_AFTERWARDS : 0),
    );
    for (const { date } of kept.filter(needsAttention)) {
      if (!known.has(date)) this.#record({ type: 'timetable.date-blocked', data: { date } });
    }
    this.#update({ unmade: kept.toSorted((a, b) => dayOf(a.date) - dayOf(b.date)) }, horizon);
  }

  /** The admin has seen to it, or does without. It is not tried again. */
  dismiss(actor: Actor, date: string): void {
    this.#assertRunBy(actor);
    const unmade = this.#state.unmade.filter((each) => each.date !== date || !needsAttention(each));
    if (unmade.length === this.#state.unmade.length) {
      throw new DomainError('not-found', 'blocked-date-not-found', message('error.timetable.notBlocked'));
    }
    this.#state = { ...this.#state, unmade };
    this.#record({ type: 'timetable.date-dismissed', data: { date } });
  }

  /** Returns which dates it has dropped. Their classes have to be canceled, and new dates to be reached. */
  change(actor: Actor, changes: EntryChanges, today: CalendarDate): DateTest {
    this.#assertRunBy(actor);
    const { from } = this.#state;
    const was = { days: daysOf(this.#state), until: this.#state.until };
    const { next, fields } = patch<{ days: Weekday[]; until?: CalendarDate }>(was, {
      days: changes.days && validDays(changes.days),
      until: changes.until,
    });
    if (fields.length === 0) return () => false;
    const { days, until } = next;
    if (fields.includes('until') && until !== undefined && until < from) throw reversedRange('from', 'until');
    const start = later(from, today);
    const nextDates = days.map((day) => {
      const known = this.#state.nextDates.find((date) => weekdayOfDate(date) === day);
      return firstOn(day, later(known ?? start, start));
    });
    // Dates from before a move to another weekday are on none of its days, and stay.
    const removed = was.days.filter((day) => !days.includes(day));
    const isDropped: DateTest = (date) =>
      removed.includes(weekdayOfDate(date)) || (fields.includes('until') && date > (until ?? date));
    this.#state = { ...this.#state, nextDates };
    this.#endOn(until, isDropped);
    this.#record({ type: 'timetable.changed', data: { fields } });
    return isDropped;
  }

  /** Goes with canceling that date and all later ones. */
  endBefore(actor: Actor, date: CalendarDate): void {
    this.#assertRunBy(actor);
    const until = addDays(date, -1);
    if (this.#state.until !== undefined && this.#state.until <= until) return;
    this.#endOn(until, (each) => each > until);
    this.#record({ type: 'timetable.changed', data: { fields: ['until'] } });
  }

  /** Passes a change to `first` and its later classes on to the dates that have not been made. */
  follow(actor: Actor, first: CalendarDate, { time, ...changes }: ClassChanges, move?: WeeklyMove): void {
    this.#assertRunBy(actor);
    const startTime =
      time === undefined || !move ? undefined : formatInstant(move.sinceMidnight).slice(11, 16);
    const changed = (template: ClassTemplate): ClassTemplate => {
      const { next } = patch<ClassTemplate>(template, { ...changes, startTime });
      return { ...next, name: validName('name', next.name) };
    };
    const template = changed(this.#state.template);
    if (template.trainerUuid !== this.#state.template.trainerUuid)
      assertAdmin(actor, 'error.forbidden.changeTrainer');
    const moved = (date: CalendarDate): CalendarDate => move?.dateFor(date) ?? date;
    const nextDates = this.#state.nextDates.map(moved);
    if (daysOf({ nextDates }).length < nextDates.length) throw weekdayTaken();
    const unmade = this.#state.unmade.map((each) =>
      each.date > first ? { ...each, date: moved(each.date), template: changed(each.template) } : each,
    );
    this.#state = { ...this.#state, template, nextDates, unmade };
  }

  /** Each weekday goes back to its first date after the end, so that a later end takes up from there. */
  #endOn(until: CalendarDate | undefined, isDropped: DateTest): void {
    const nextDates = this.#state.nextDates.map((date) =>
      until !== undefined && date > until ? firstOn(weekdayOfDate(date), addDays(until, 1)) : date,
    );
    const unmade = this.#state.unmade.filter(({ date }) => !isDropped(date));
    this.#state = { ...this.#state, until, nextDates, unmade };
  }

  #update(changes: Partial<TimetableEntryState>, horizon: CalendarDate): void {
    const state = { ...this.#state, ...changes };
    const isOver = state.unmade.length === 0 && state.nextDates.every((date) => date > (state.until ?? date));
    this.#state = { ...state, extendedThrough: isOver ? undefined : horizon };
  }

  #assertRunBy(actor: Actor): void {
    assertRunsCalendarOf(actor, this.#state.template.trainerUuid);
  }

  #record({ type, data }: TimetableChange): void {
    const { uuid: entryUuid, classTypeUuid, template } = this.#state;
    this.#events.push({
      type,
      trainerUuid: template.trainerUuid,
      data: { ...data, entryUuid, classTypeUuid },
    } as TimetableEvent);
  }
}

export const weekdayTaken = (): DomainError => hourNotAvailable('error.timetable.weekdayTaken');

function validDays(days: readonly Weekday[]): Weekday[] {
  const known = WEEKDAYS.filter((day) => days.includes(day));
  if (known.length === 0) throw invalidField('error.timetable.noDays', { field: 'days' });
  return known;
}

const later = (a: CalendarDate, b: CalendarDate): CalendarDate => (a > b ? a : b);

function firstOn(day: Weekday, from: CalendarDate): CalendarDate {
  return addDays(from, (WEEKDAYS.indexOf(day) - WEEKDAYS.indexOf(weekdayOfDate(from)) + 7) % 7);
}

export interface TimetableRepository {
  add(entry: TimetableEntry): void;
  update<T>(uuid: string, change: (entry: TimetableEntry) => T | Promise<T>): Promise<T>;
  /** Those with dates left to make: all of them, or those last extended through another date than `horizon`. */
  running(horizon?: CalendarDate): Promise<string[]>;
}

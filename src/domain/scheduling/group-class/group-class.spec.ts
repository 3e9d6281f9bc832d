import {
  admin,
  ana,
  anaAsAdmin,
  hoursBefore,
  otherTrainer,
  TIME,
  tom,
  verdict,
} from '../../../../test/support/domain.js';
import { DEFAULT_SETTINGS } from '../../studio/studio.js';
import { DAY, HOUR } from '../../time/durations.js';
import { Training } from '../training/training.js';
import { GroupClass } from './group-class.js';
import { classAsReservable, waitlistPlace } from './state.js';

const EARLY = hoursBefore(72);
const YOGA = { uuid: 'yoga', name: 'Yoga', trainerUuid: 'tom', time: TIME, durationMinutes: 60, capacity: 2 };
const seatsOf = (...people) => people.map((userUuid) => ({ userUuid, trainingUuid: `${userUuid}-seat` }));
const crowd = (length) => Array.from({ length }, (_, index) => `person${index}`);
const FULL = { seats: seatsOf('ben', 'cy') };
const CANCELED = { status: 'canceled' };

const schedule = (details = {}) => GroupClass.schedule({ ...YOGA, ...details }, EARLY);
const yoga = (state = {}) => GroupClass.restore({ ...schedule().state, ...state });
const event = (type, data = {}, more = {}) => ({
  type,
  classUuid: 'yoga',
  trainerUuid: 'tom',
  data: { time: TIME, ...data },
  ...more,
});

describe('a new class', () => {
  it('is empty, and costs one credit', () => {
    const { state, events } = schedule({ name: ' Yoga ' });
    expect(state).toEqual({ ...YOGA, credits: 1, status: 'scheduled', seats: [], waitlist: [], revision: 0 });
    expect(events).toEqual([event('class.scheduled', { capacity: 2 })]);
  });

  it.each([
    [{ capacity: 100, credits: 0 }, 'ok'],
    [{ capacity: 101 }, 'invalid capacity'],
    [{ capacity: 0 }, 'invalid capacity'],
    [{ credits: -1 }, 'invalid credits'],
    [{ durationMinutes: 0 }, 'invalid durationMinutes'],
    [{ name: ' ' }, 'invalid name'],
    [{ time: EARLY }, 'time-in-past'],
    [{ time: Date.parse('2400-01-01') }, 'invalid time'],
  ])('with %j: %s', (details, expected) => {
    expect(verdict(() => schedule(details))).toBe(expected);
  });

  it("takes its trainer's time, with no buffer", () => {
    expect(classAsReservable(YOGA)).toEqual({
      uuid: 'yoga',
      time: TIME,
      terms: { durationMinutes: 60, bufferMinutes: 0 },
    });
  });
});

describe('a seat', () => {
  const plan = (groupClass, by) =>
    groupClass.planSeat({ uuid: 'ana-seat', attendeeUuid: 'ana', by }, DEFAULT_SETTINGS);

  it.each([
    ['the last one', 'ok', 'attendee', EARLY, { seats: seatsOf('ben') }],
    ['of a full class', 'class-full', 'attendee', EARLY, FULL],
    ['of a full class, by staff', 'class-full', 'trainer', EARLY, FULL],
    ['her second', 'attendee-busy', 'attendee', EARLY, { seats: seatsOf('ben', 'ana'), capacity: 3 }],
    ['of a canceled class', 'class-canceled', 'attendee', EARLY, CANCELED],
    ['at the last moment', 'ok', 'attendee', TIME - 1, {}],
    ['at the start', 'training-started', 'attendee', TIME, {}],
    ['by staff, within a day of the end', 'ok', 'trainer', TIME + HOUR + DAY - 1, {}],
    ['by staff, a day after the end', 'training-started', 'trainer', TIME + HOUR + DAY, {}],
  ])('%s: %s', (_, expected, by, now, state) => {
    const groupClass = yoga(state);
    const { seats } = groupClass.state;
    expect(verdict(() => groupClass.giveSeat(plan(groupClass, by), now))).toBe(expected);
    expect(groupClass.state.seats).toEqual(expected === 'ok' ? [...seats, ...seatsOf('ana')] : seats);
  });

  it('that staff give late earns no bonus', () => {
    const seat = plan(yoga(), 'trainer');
    expect(seat).toMatchObject({ notes: '', terms: { cost: 1 } });
    expect(Training.book(seat, [], hoursBefore(1)).cancelByStudio(tom, 'class', hoursBefore(1)).bonus).toBe(
      0,
    );
  });

  it('is freed without touching the others', () => {
    const groupClass = yoga(FULL);
    groupClass.freeSeat('ben-seat');
    expect([groupClass.state.seats, groupClass.freeSeats]).toEqual([seatsOf('cy'), 1]);
  });
});

describe('the waitlist', () => {
  it.each([
    ['a full class', 'ok', 1, FULL, EARLY],
    ['behind 99 others', 'ok', 100, { ...FULL, waitlist: crowd(99) }, EARLY],
    ['behind 100 others', 'waitlist-full', undefined, { ...FULL, waitlist: crowd(100) }, EARLY],
    ['a class with a free seat', 'class-not-full', undefined, { seats: seatsOf('ben') }, EARLY],
    ['with a seat of her own', 'attendee-busy', undefined, { seats: seatsOf('ben', 'ana') }, EARLY],
    ['a canceled class', 'class-canceled', undefined, CANCELED, EARLY],
    ['at the start', 'training-started', undefined, FULL, TIME],
  ])('joining %s: %s, in place %s', (_, expected, place, state, now) => {
    const groupClass = yoga(state);
    expect(verdict(() => groupClass.joinWaitlist('ana', now))).toBe(expected);
    expect(waitlistPlace(groupClass.state, 'ana')).toBe(place);
  });

  it('is joined once and left once, however often she asks', () => {
    const groupClass = yoga({ ...FULL, waitlist: ['dee'] });
    groupClass.joinWaitlist('ana', EARLY);
    groupClass.joinWaitlist('ana', EARLY);
    groupClass.leaveWaitlist('ana');
    groupClass.leaveWaitlist('ana');
    expect(groupClass.state.waitlist).toEqual(['dee']);
    expect(groupClass.events).toEqual([
      event('waitlist.joined', {}, { userUuid: 'ana' }),
      event('waitlist.left', {}, { userUuid: 'ana' }),
    ]);
  });

  it('is not told of a seat when it is empty', () => {
    const groupClass = yoga();
    groupClass.tellThoseWaiting();
    expect(groupClass.events).toEqual([]);
  });
});

describe('editing a class with two seats taken', () => {
  it.each([
    [{ name: ' ' }, 'invalid name', tom, {}],
    [{ capacity: 101 }, 'invalid capacity', tom, {}],
    [{ name: 'Pilates', capacity: 1 }, 'capacity-below-seats', tom, {}],
    [{ capacity: 3 }, 'forbidden', otherTrainer, {}],
    [{ capacity: 3 }, 'class-canceled', tom, CANCELED],
    [{ name: 'Yoga', capacity: 2 }, 'ok', admin, {}],
  ])('with %j changes nothing: %s', (changes, expected, actor, state) => {
    const groupClass = yoga({ ...FULL, ...state });
    const before = groupClass.state;
    expect(verdict(() => groupClass.edit(actor, changes))).toBe(expected);
    expect([groupClass.state, groupClass.events]).toEqual([before, []]);
  });

  it('can cut the capacity to two, and raises the revision', () => {
    const groupClass = yoga({ ...FULL, capacity: 5 });
    groupClass.edit(tom, { name: 'Pilates', capacity: 2 });
    expect(groupClass.state).toMatchObject({ name: 'Pilates', capacity: 2, revision: 1 });
    expect(groupClass.events).toEqual([event('class.changed', { fields: ['name', 'capacity'] })]);
  });
});

describe('cancelling a class in which Ana has a seat', () => {
  const seats = seatsOf('ana', 'ben');

  it.each([
    ['its trainer, at the last moment', 'ok', tom, TIME - 1, {}],
    ['its trainer, at the start', 'training-started', tom, TIME, {}],
    ['an admin, at the start', 'ok', admin, TIME, {}],
    ['Ana as an admin, beforehand', 'ok', anaAsAdmin, EARLY, {}],
    ['Ana as an admin, at the start', 'training-started', anaAsAdmin, TIME, {}],
    ['Ana', 'forbidden', ana, EARLY, {}],
    ['another trainer', 'forbidden', otherTrainer, EARLY, {}],
    ['its trainer, a second time', 'class-canceled', tom, EARLY, CANCELED],
  ])('by %s: %s', (_, expected, actor, now, state) => {
    expect(verdict(() => yoga({ seats, ...state }).cancel(actor, now))).toBe(expected);
  });

  it('hands back the seats, and closes the waitlist', () => {
    const groupClass = yoga({ seats, waitlist: ['dee'] });
    expect(groupClass.cancel(tom, EARLY)).toEqual(seats);
    expect(groupClass.state).toMatchObject({ status: 'canceled', seats: [], waitlist: [], revision: 1 });
    expect(groupClass.events).toEqual([event('class.canceled', { waiting: ['dee'] })]);
  });
});

import { admin, otherTrainer, tom, verdict } from '../../../../test/support/domain.js';
import { TimeZone } from '../../time/time-zone.js';
import { WeeklyMove } from '../group-class/weekly-move.js';
import { timetableHorizon } from './state.js';
import { TimetableEntry } from './timetable-entry.js';

// 1 March is a Monday.
const day = (date) => `2027-${date}`;
const TODAY = day('03-01');
const HORIZON = day('05-31');
const TEMPLATE = {
  name: 'Vinyasa',
  durationMinutes: 60,
  capacity: 12,
  credits: 1,
  trainerUuid: 'tom',
  startTime: '18:00',
};

const create = (details = {}) =>
  TimetableEntry.create(
    { uuid: 'entry', template: TEMPLATE, days: ['monday'], from: TODAY, ...details },
    TODAY,
  );
const reach = (entry, horizon) => entry.reach(horizon).map(({ date }) => date.slice(5));
const unmade = (date, obstacle = 'trainer-busy') => ({ date: day(date), template: TEMPLATE, obstacle });

/** Mondays and Wednesdays, made through the horizon. */
function running() {
  const entry = create({ days: ['monday', 'wednesday'] });
  entry.reach(HORIZON);
  return TimetableEntry.restore(entry.state);
}

it.each([
  [{ until: TODAY }, 'ok'],
  [{ days: [] }, 'invalid days'],
  [{ template: { ...TEMPLATE, startTime: '24:00' } }, 'invalid startTime'],
  [{ until: day('02-28') }, 'date-from-after-date-to'],
  [{ from: '2029-03-01' }, 'ok'],
  [{ from: '2029-03-02' }, 'invalid from'],
])('a new entry with %j: %s', (details, expected) => {
  expect(verdict(() => create(details))).toBe(expected);
});

it.each([
  [1, 'UTC', '05-31'],
  [20, 'UTC', '07-26'],
  [1, 'Pacific/Honolulu', '05-30'],
])(
  'with a booking horizon of %i weeks in %s, dates exist through %s',
  (bookingHorizonWeeks, timeZone, last) => {
    expect(timetableHorizon({ bookingHorizonWeeks, timeZone }, Date.parse('2027-03-01T08:00Z'))).toBe(
      day(last),
    );
  },
);

it('reaches each date once and in order, and is over after its last', () => {
  const entry = create({ days: ['wednesday', 'monday', 'monday'], until: day('06-09') });

  expect(reach(entry, HORIZON)).toHaveLength(27);
  expect(reach(entry, HORIZON)).toEqual([]);
  expect(entry.state.extendedThrough).toBe(HORIZON);
  expect(reach(entry, day('12-31'))).toEqual(['06-02', '06-07', '06-09']);
  expect(entry.state.extendedThrough).toBeUndefined();
});

describe('a change', () => {
  const DATES = ['03-08', '03-09', '03-10', '03-15'];

  it.each([
    [{}, []],
    [{ days: ['wednesday'] }, ['03-08', '03-15']],
    [{ days: ['monday', 'wednesday', 'friday'] }, []],
    [{ until: day('03-10') }, ['03-15']],
    [{ until: day('03-08') }, ['03-09', '03-10', '03-15']],
  ])('of %j drops %j, made or blocked, and no other date from before a move', (changes, dropped) => {
    const entry = running();
    entry.noteUnmade(
      DATES.map((date) => unmade(date)),
      HORIZON,
      TODAY,
    );

    const isDropped = entry.change(tom, changes, TODAY);

    expect(DATES.filter((date) => isDropped(day(date)))).toEqual(dropped);
    expect(entry.state.unmade).toEqual(
      DATES.filter((date) => !dropped.includes(date)).map((date) => unmade(date)),
    );
  });

  it('starts a new weekday today, and a later end where the earlier one was', () => {
    const entry = running();
    entry.change(tom, { until: day('05-24') }, TODAY);
    entry.change(tom, { until: null, days: ['monday', 'friday'] }, day('05-20'));

    expect(reach(entry, HORIZON)).toEqual(['05-21', '05-28', '05-31']);
  });

  it('never puts the end off by canceling later dates', () => {
    const entry = running();
    entry.endBefore(tom, day('03-15'));
    entry.endBefore(tom, day('03-22'));

    expect([entry.state.until, entry.events.length]).toEqual([day('03-14'), 1]);
  });
});

describe('following a class', () => {
  const monday = { uuid: 'class', time: Date.parse('2027-03-15T18:00Z'), timetableDate: day('03-15') };
  function follow(entry, actor, { time, ...changes }) {
    const instant = time && Date.parse(`2027-${time}Z`);
    const move = time && new WeeklyMove(monday, instant, TimeZone.named('UTC'));
    entry.follow(actor, monday.timetableDate, { ...changes, time: instant }, move);
  }

  it.each([
    [tom, { capacity: 4 }, 'ok'],
    [otherTrainer, { capacity: 4 }, 'forbidden'],
    [tom, { trainerUuid: 'priya' }, 'forbidden'],
    [admin, { trainerUuid: 'priya' }, 'ok'],
    [tom, { time: '03-17T07:00' }, 'hour-not-available'],
  ])('as %j to %j: %s', (actor, changes, expected) => {
    expect(verdict(() => follow(running(), actor, changes))).toBe(expected);
  });

  it('passes it on to the dates to come, and to the blocked ones after it', () => {
    const entry = running();
    entry.noteUnmade([unmade('03-08'), unmade('03-22')], HORIZON, TODAY);

    follow(entry, tom, { time: '03-16T18:30', capacity: 4 });

    const template = { ...TEMPLATE, startTime: '18:30', capacity: 4 };
    expect(entry.state.unmade).toEqual([unmade('03-08'), { ...unmade('03-23'), template }]);
    expect(entry.reach(day('06-08'))).toEqual(
      ['06-02', '06-08'].map((date) => ({ date: day(date), template })),
    );
  });
});

describe('a date that could not be made', () => {
  it.each([
    ['trainer-busy', '04-07', 1],
    ['trainer-busy', '04-08', 0],
    ['studio-closed', '03-08', 1],
    ['studio-closed', '03-09', 0],
  ])('on 8 March, for %s, as of %s: %i kept', (obstacle, today, kept) => {
    const entry = running();
    entry.noteUnmade([unmade('03-08', obstacle)], HORIZON, day(today));
    expect(entry.state.unmade).toHaveLength(kept);
  });

  it('is recorded and dismissed once, unless the studio is closed then', () => {
    const entry = running();
    const dates = [unmade('03-08'), unmade('03-10', 'studio-closed')];
    entry.noteUnmade(dates, HORIZON, TODAY);
    entry.noteUnmade(dates, HORIZON, TODAY);

    const verdicts = ['03-08', '03-08', '03-10'].map((date) => verdict(() => entry.dismiss(tom, day(date))));

    expect(verdicts).toEqual(['ok', 'blocked-date-not-found', 'blocked-date-not-found']);
    expect(entry.events.map(({ type }) => type)).toEqual([
      'timetable.date-blocked',
      'timetable.date-dismissed',
    ]);
  });
});

import { tom, refusalOf, TIME, verdict } from '../../../../test/support/domain.js';
import { english } from '../../../../test/support/english.js';
import { conflict } from '../../errors.js';
import { message } from '../../message.js';
import { WEEK } from '../../time/durations.js';
import { formatInstant } from '../../time/instant.js';
import { TimeZone } from '../../time/time-zone.js';
import { Series } from './series.js';
import { timesToBook, weeklyDates } from './weekly.js';

const newYork = TimeZone.named('America/New_York');

describe('weekly dates in New York', () => {
  it.each([
    ['keep the wall clock in spring', '2027-03-10T15:00Z', '2027-03-17', '2027-03-17T14:00Z', undefined],
    ['keep it in autumn', '2027-11-03T14:00Z', '2027-11-10', '2027-11-10T15:00Z', undefined],
    ["go by the trainer's date", '2027-01-05T02:00Z', '2027-01-11', '2027-01-12T02:00Z', undefined],
    ['take the first of a repeated time', '2027-10-31T05:30Z', '2027-11-07', '2027-11-07T05:30Z', undefined],
    ['can begin on the second of one', '2027-11-07T06:30Z', '2027-11-14', '2027-11-14T06:30Z', undefined],
    ['mark a skipped time', '2027-03-07T07:30Z', '2027-03-14', '2027-03-14T07:00Z', 'hour-not-available'],
  ])('%s', (_, start, date, time, slug) => {
    const [first, second] = weeklyDates(Date.parse(start), 2, newYork);
    expect([first.time, first.obstacle]).toEqual([Date.parse(start), undefined]);
    expect([second.date, second.time, second.obstacle?.slug]).toEqual([date, Date.parse(time), slug]);
  });

  it.each([
    [1, 'invalid weeks'],
    [52, 'ok'],
    [53, 'invalid weeks'],
  ])('for %i weeks: %s', (weeks, expected) => {
    expect(verdict(() => weeklyDates(TIME, weeks, newYork))).toBe(expected);
  });
});

describe('the times to book', () => {
  const [FREE, BUSY, CLOSED] = [undefined, 'attendee-busy', 'hour-not-available'];
  const datesWith = (slugs) =>
    weeklyDates(TIME, slugs.length, TimeZone.named('UTC')).map((date, week) => ({
      ...date,
      obstacle: slugs[week] && conflict(slugs[week], 'error.calendar.timeOff'),
    }));

  it.each([
    ['are all, when all are free', [FREE, FREE], false, [TIME, TIME + WEEK]],
    ['are the rest, when skipping', [BUSY, FREE], true, [TIME + WEEK]],
  ])('%s', (_, slugs, skip, expected) => {
    expect(timesToBook(datesWith(slugs), skip)).toEqual(expected);
  });

  it.each([
    ['one is in the way', [FREE, BUSY], false, BUSY, /2027-03-17\. Skip them/],
    ['skipping leaves nothing', [CLOSED, BUSY], true, CLOSED, /2027-03-10, 2027-03-17\. Choose another/],
  ])('are none when %s', (_, slugs, skip, slug, advice) => {
    const refusal = refusalOf(() => timesToBook(datesWith(slugs), skip));
    expect([refusal.slug, english(refusal.reason)]).toEqual([slug, expect.stringMatching(advice)]);
  });

  it('are refused with each date in the way', () => {
    expect(refusalOf(() => timesToBook(datesWith([BUSY, FREE]), false)).details).toEqual({
      unavailable: [
        {
          date: '2027-03-10',
          time: formatInstant(TIME),
          slug: BUSY,
          message: message('error.calendar.timeOff'),
        },
      ],
    });
  });
});

describe('a series', () => {
  const STATE = {
    uuid: 'series',
    attendeeUuid: 'ana',
    trainerUuid: 'tom',
    trainingUuids: ['first', 'second'],
  };
  const event = (type, trainingUuids, by) => ({
    type,
    userUuid: 'ana',
    trainerUuid: 'tom',
    data: { seriesUuid: 'series', trainingUuids, by },
  });

  it('tells of all its trainings at once', () => {
    expect(Series.book(STATE, 'attendee').events).toMatchObject([
      event('series.scheduled', ['first', 'second'], 'attendee'),
    ]);
  });

  it.each([
    [['second'], 'ok', [event('series.canceled', ['second'], 'trainer')]],
    [[], 'training-already-canceled', []],
  ])('canceled with %j still to come: %s', (uuids, expected, events) => {
    const series = Series.restore(STATE);
    const reversals = uuids.map((trainingUuid) => ({ trainingUuid, bonus: 2 }));
    expect(verdict(() => series.recordCancellation(reversals, tom))).toBe(expected);
    expect(series.events).toMatchObject(events);
    expect(series.events.map(({ data }) => data.creditsBack)).toEqual(events.map(() => 2));
  });
});

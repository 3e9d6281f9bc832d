import { paidFrom, TIME } from '../../../../test/support/domain.js';
import { announcementOf } from './announcement.js';

const seats = [{ userUuid: 'ana', trainingUuid: 'seat' }];
const YOGA = { uuid: 'yoga', time: TIME, durationMinutes: 60, trainerUuid: 'tom', seats, waitlist: ['ben'] };
const changed = (changes, lostSeats = []) => ({ before: YOGA, after: { ...YOGA, ...changes }, lostSeats });
const whoIsTold = (dates) =>
  announcementOf(dates)?.people.map(
    ({ userUuid, parts }) => `${userUuid} ${parts.map(({ as }) => as).join()}`,
  );

const ALL = ['tom trainer', 'ana attendee', 'ben waiting'];

it.each([
  [{ name: 'Flow', capacity: 9 }, undefined],
  [{ time: TIME + 1 }, ALL],
  [{ durationMinutes: 45 }, ALL],
  [{ roomUuid: 'loft' }, ALL],
  [{ trainerUuid: 'priya' }, ['priya trainer', 'tom former-trainer', 'ana attendee', 'ben waiting']],
  [{ time: TIME + 1, seats: [...seats, { userUuid: 'ben' }], waitlist: [] }, ['tom trainer', 'ana attendee']],
])('a change of %j is told to %j', (changes, expected) => {
  expect(whoIsTold([changed(changes)])).toEqual(expected);
});

it('names each person once, with their part in each date that has changed', () => {
  const reversal = { trainingUuid: 'seat', funding: paidFrom([{ packId: 1, amount: 2 }]), bonus: 1 };
  const dates = [
    changed({}),
    changed({ time: TIME + 1 }),
    changed({ time: TIME + 1, seats: [] }, [{ reversal }]),
  ];

  expect(announcementOf(dates).people.filter(({ userUuid }) => userUuid === 'ana')).toMatchObject([
    {
      parts: [
        { date: 0, as: 'attendee' },
        { date: 1, as: 'lost-seat', creditsBack: 3 },
      ],
    },
  ]);
});

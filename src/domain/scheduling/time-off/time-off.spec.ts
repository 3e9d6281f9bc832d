import { refusalOf, verdict } from '../../../../test/support/domain.js';
import { HOUR } from '../../time/durations.js';
import { TimeZone } from '../../time/time-zone.js';
import { TimeOff } from './time-off.js';

const at = (time) => Date.parse(`2027-03-10T${time}Z`);
const training = (time) => ({ uuid: time, time: at(time), terms: { durationMinutes: 60 } });
const hoursFrom = (time, length) => Array.from({ length }, (_, index) => at(time) + index * HOUR);

describe('time off', () => {
  const take = (from, to) => TimeOff.take('away', 'tom', { from, to }, TimeZone.named('UTC'), at('08:00'));

  it.each([
    ['of today', 'ok', '2027-03-10', '2027-03-10'],
    ['of yesterday', 'time-in-past', '2027-03-09', '2027-03-09'],
    ['of no length', 'invalid to', at('10:00'), at('10:00')],
    ['that is reversed', 'date-from-after-date-to', '2027-03-12', '2027-03-11'],
    ['of three years', 'invalid to', '2027-03-10', '2030-03-10'],
  ])('%s: %s', (_, expected, from, to) => {
    expect(verdict(() => take(from, to))).toBe(expected);
  });

  it('displaces the trainings and classes that it overlaps, a seat with its class, and only when told to', () => {
    const timeOff = take(at('09:00'), at('12:00'));
    const seat = { ...training('10:00'), classUuid: 'yoga' };
    const trainings = [...['08:00', '08:30', '11:30', '12:00'].map((time) => training(time)), seat];
    const classes = [{ uuid: 'yoga', time: at('10:00'), durationMinutes: 60 }];
    expect(timeOff.displace({ trainings, classes }, true)).toMatchObject({
      trainings: [{ uuid: '08:30' }, { uuid: '11:30' }],
      classes,
    });
    expect(verdict(() => timeOff.displace({ trainings, classes: [] }, false))).toBe('training-scheduled');
    expect(verdict(() => timeOff.displace({ trainings: [], classes }, false))).toBe('training-scheduled');
  });

  it('is recorded when it is taken, and when it is removed', () => {
    const taken = take(at('09:00'), at('12:00'));
    const stored = TimeOff.restore(taken.state);
    stored.remove();
    const event = { trainerUuid: 'tom', data: { timeOffUuid: 'away', from: at('09:00'), to: at('12:00') } };
    expect([...taken.events, ...stored.events]).toEqual([
      { type: 'time-off.added', ...event },
      { type: 'time-off.removed', ...event },
    ]);
  });

  it('needs no leave to cancel when nothing is in the way', () => {
    const nearby = { trainings: [training('12:00')], classes: [{ time: at('12:00'), durationMinutes: 60 }] };
    expect(take(at('09:00'), at('12:00')).displace(nearby, false)).toEqual({ trainings: [], classes: [] });
  });

  it('names the trainings and classes in the way', () => {
    const nearby = {
      trainings: [training('09:00')],
      classes: [{ uuid: 'yoga', time: at('11:00'), durationMinutes: 60 }],
    };
    const { details } = refusalOf(() => take(at('09:00'), at('12:00')).displace(nearby, false));
    expect(details.trainings).toMatchObject([{ uuid: '09:00' }, { uuid: 'yoga' }]);
  });

  it.each([
    [500, 'ok'],
    [501, 'invalid to'],
  ])('over %i trainings: %s', (count, expected) => {
    const trainings = hoursFrom('09:00', count).map((time) => ({ ...training('09:00'), time }));
    expect(verdict(() => take('2027-03-10', '2027-05-10').displace({ trainings, classes: [] }, true))).toBe(
      expected,
    );
  });
});

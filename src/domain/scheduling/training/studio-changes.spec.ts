import { admin, ana, aTraining, hoursBefore, TIME, tom, verdict } from '../../../../test/support/domain.js';
import { HOUR } from '../../time/durations.js';

const CLASS = { time: TIME, durationMinutes: 60, trainerUuid: 'tom' };

function seatAfter(changes, now = hoursBefore(100)) {
  const seat = aTraining({ classUuid: 'yoga' });
  seat.followClass({ ...CLASS, ...changes }, now);
  return seat;
}

describe('a seat', () => {
  it.each([
    [{}, []],
    [{ time: TIME + HOUR }, ['training.rescheduled']],
    [{ durationMinutes: 45 }, ['training.duration-changed']],
    [{ trainerUuid: 'priya' }, ['training.trainer-changed']],
  ])('follows its class to %j, paid as before', (changes, types) => {
    const { state, events } = seatAfter(changes);
    expect({ ...state, ...state.terms }).toMatchObject({ ...CLASS, ...changes, revision: types.length });
    expect(state.funding).toEqual(aTraining().state.funding);
    expect(events.map(({ type }) => type)).toEqual(types);
  });

  it.each([
    [{ time: TIME + HOUR }, 1],
    [{ durationMinutes: 45 }, 0],
    [{ trainerUuid: 'priya' }, 0],
  ])('that followed %j, and is given up at the last moment, gives back %i', (changes, refunded) => {
    const seat = seatAfter(changes);
    seat.cancel(ana, {}, seat.state.time - 1);
    expect(seat.events.at(-1).data).toMatchObject({ refunded, late: refunded === 0, bonus: 0 });
  });

  it.each([
    ['long before, and canceled late', hoursBefore(100), TIME + HOUR, hoursBefore(1), 1],
    ['close, and canceled at once', hoursBefore(100), hoursBefore(99), hoursBefore(100), 0],
    ['away when it was late, and canceled at once', hoursBefore(1), TIME + 100 * HOUR, hoursBefore(1), 1],
  ])('moved %s by the studio, earns the bonus that is owed', (_, movedAt, time, canceledAt, bonus) => {
    expect(seatAfter({ time }, movedAt).cancelByStudio(tom, 'class', canceledAt).bonus).toBe(bonus);
  });
});

describe('giving a training to another trainer', () => {
  it.each([
    ['by an admin', 'ok', admin, {}, 'priya'],
    ['by its trainer', 'forbidden', tom, {}, 'priya'],
    ['by its attendee', 'forbidden', ana, {}, 'priya'],
    ['who is its attendee', 'cannot-train-self', admin, {}, 'ana'],
    ['once it has started', 'training-started', admin, { time: hoursBefore(1) }, 'priya'],
    ['that is canceled', 'training-already-canceled', admin, { status: 'canceled' }, 'priya'],
    ['that is a seat', 'seat-cannot-move', admin, { classUuid: 'yoga' }, 'priya'],
  ])('%s: %s', (_, expected, actor, state, trainerUuid) => {
    expect(verdict(() => aTraining(state).giveTo(actor, trainerUuid, hoursBefore(1)))).toBe(expected);
  });

  it('changes nothing else, and is recorded once', () => {
    const training = aTraining();
    training.giveTo(admin, 'priya', hoursBefore(1));
    training.giveTo(admin, 'priya', hoursBefore(1));
    expect(training.state).toEqual({ ...aTraining().state, trainerUuid: 'priya', revision: 1 });
    expect(training.events).toMatchObject([{ trainerUuid: 'priya', data: { previousTrainerUuid: 'tom' } }]);
  });
});

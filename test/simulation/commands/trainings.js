import { isUpcoming } from '../model/calendar.js';
import { DAY, HOUR, QUARTER } from '../model/time.js';
import { Maker } from './maker.js';

export class Trainings extends Maker {
  book() {
    const { random } = this;
    const trainer = this.pick.person('trainer');
    const attendee = this.pick.attendeeOf(trainer);
    const byStaff = random.chance(35);
    return {
      by: byStaff ? this.pick.staff(trainer) : this.pick.usually(attendee),
      trainer,
      person: random.maybe(byStaff ? 97 : 5, attendee),
      type: random.maybe(60, this.pick.record('types', ({ active }) => active)?.id),
      key: random.maybe(35, this.name('key')),
      form: {
        time: this.pick.slot(trainer),
        notes: this.name('t'),
        outsideHours: random.maybe(byStaff ? 35 : 2),
      },
    };
  }

  bookSeries() {
    const booking = this.book();
    const weeks = this.random.pick([1, 2, 2, 2, 3, 3, 4, 7]);
    return { ...booking, form: { ...booking.form, weeks, skipUnavailable: this.random.maybe(50) } };
  }

  cancel() {
    const isWanted = this.random.chance(25)
      ? ({ groupClass }) => this.model.classes.get(groupClass)?.waitlist.length > 0
      : () => true;
    return this.#onTraining(
      (each) => isWanted(each) && each.status !== 'canceled' && this.model.now < each.time + DAY,
      (_, byStaff) => this.#cancelOptions(byStaff),
    );
  }

  cancelSeries() {
    const series = this.pick.record('series', ({ trainings }) =>
      isUpcoming(this.model, this.model.trainings.get(trainings.at(-1))),
    );
    const byStaff = this.random.chance(50);
    return (
      series && {
        by: this.pick.party(series, byStaff),
        series: series.id,
        form: this.#cancelOptions(byStaff),
      }
    );
  }

  move(mayBeAskedFor = true) {
    const { random } = this;
    return this.#onTraining(
      (each) => isUpcoming(this.model, each) && !each.groupClass,
      ({ trainer, time }, byStaff) => ({
        time: random.chance(15) ? time + random.pick([-2, 0, 2, 4]) * QUARTER : this.pick.slot(trainer),
        notes: random.maybe(30, this.name('note')),
        outsideHours: random.maybe(byStaff ? 30 : 2),
        requestedBy: random.maybe(mayBeAskedFor ? (byStaff ? 30 : 2) : 0, 'attendee'),
      }),
    );
  }

  propose() {
    return this.move(false);
  }

  approve() {
    return this.#onTraining(
      (each) => each.proposal && this.model.now < Math.min(each.time, each.proposal.time) + HOUR,
      ({ proposal, time }) => ({
        seenTime: this.random.pick([undefined, proposal?.time, proposal?.time, proposal?.time, time]),
      }),
    );
  }

  reject() {
    return this.approve();
  }

  markAttendance() {
    return this.#onTraining(
      ({ time, status }) => time <= this.model.now && status !== 'canceled',
      () => ({ status: this.random.pick(['attended', 'no-show']) }),
    );
  }

  changeTrainer() {
    const training = this.pick.record(
      'trainings',
      (each) => isUpcoming(this.model, each) && !each.groupClass,
    );
    return training && { by: this.pick.admin(), training: training.id, trainer: this.pick.person('trainer') };
  }

  addType() {
    return {
      by: this.pick.admin(),
      rooms: this.random.maybe(70, this.#rooms()),
      form: { name: this.name('type'), ...this.#terms() },
    };
  }

  changeType() {
    const form = this.random.chance(50) ? this.#terms() : { active: this.random.chance(55) };
    return {
      by: this.pick.admin(),
      type: this.pick.record('types').id,
      rooms: this.random.maybe(40, this.#rooms()),
      form,
    };
  }

  #onTraining(isWanted, formFor) {
    const training = this.pick.record('trainings', isWanted);
    if (!training) return undefined;
    const byStaff = this.random.chance(50);
    this.pick.focusOnClassOf(training);
    return {
      by: this.pick.party(training, byStaff),
      training: training.id,
      form: formFor(training, byStaff),
    };
  }

  #cancelOptions(byStaff) {
    const requestedBy = this.random.maybe(byStaff ? 35 : 3, 'attendee');
    return { requestedBy, waive: this.random.maybe(requestedBy ? 40 : 3) };
  }

  #rooms() {
    const rooms = [...this.model.rooms.keys()].filter(() => this.random.chance(75));
    return this.random.chance(50) ? rooms : rooms.reverse();
  }

  #terms() {
    const { random } = this;
    return {
      durationMinutes: random.pick([30, 50, 60, 90, 240]),
      bufferMinutes: random.pick([0, 10, 30]),
      credits: random.pick([0, 1, 2, 3]),
    };
  }
}

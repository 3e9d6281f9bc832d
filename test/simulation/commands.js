import { seatsIn } from './model/booking.js';
import { isUpcoming, scheduleOf } from './model/calendar.js';
import { DAY, HOUR, QUARTER, wallClock, WEEKDAYS } from './model/time.js';
import { Picker } from './picker.js';

/** Each zone with the days on which its clocks change: by an hour, by half of one, at midnight, or not at all. */
export const ZONES = {
  UTC: ['2027-12-31'],
  'America/New_York': ['2027-03-14', '2027-11-07'],
  'Europe/Berlin': ['2027-03-28', '2027-10-31'],
  'America/Santiago': ['2027-04-04', '2027-09-05'],
  'Australia/Lord_Howe': ['2027-04-04', '2027-10-03'],
  'Asia/Kathmandu': ['2028-02-29'],
};

const CAST = {
  ada: ['admin'],
  sol: ['attendee', 'trainer', 'admin'],
  tom: ['attendee', 'trainer'],
  ana: ['attendee'],
  ben: ['attendee'],
  cat: ['attendee'],
};
const NAMES = [...Object.keys(CAST), 'dan', 'eve', 'fay', 'gus'];
const ROLE_SETS = [...Object.values(CAST), ['trainer'], ['attendee', 'admin']];
const OPEN_TIMES = [
  '08:00-20:00',
  '00:00-24:00',
  '00:00-24:00',
  '06:30-12:00 12:00-14:15 16:00-24:00',
  '02:30-09:00',
  '00:00-02:15 01:30-22:00',
];

const WEIGHTS = {
  book: 16,
  bookSeries: 4,
  cancel: 9,
  cancelSeries: 2,
  move: 7,
  propose: 6,
  approve: 5,
  reject: 2,
  markAttendance: 2,
  scheduleClass: 6,
  joinClass: 11,
  joinWaitlist: 8,
  leaveWaitlist: 1,
  editClass: 7,
  changeTrainer: 3,
  addEntry: 1,
  extendTimetable: 2,
  addRoom: 1,
  changeRoom: 1,
  closeStudio: 2,
  removeClosure: 1,
  cancelClass: 1,
  adjustCredits: 9,
  setSchedule: 1,
  openHours: 2,
  closeHours: 2,
  takeTimeOff: 2,
  removeTimeOff: 2,
  addPerson: 1,
  signUp: 1,
  changePerson: 3,
  erasePerson: 1,
  importMembers: 1,
  changeSettings: 3,
  addType: 1,
  changeType: 1,
  invite: 1,
  createFeed: 1,
  removeExpired: 2,
  fanOutEvents: 1,
};
const KINDS = Object.entries(WEIGHTS).flatMap(([kind, weight]) => Array(weight).fill(kind));

const dateOf = (time) => new Date(time).toISOString().slice(0, 10);

/**
 * Makes up commands: mostly ones that a real person would send, and some that must be refused. One method a kind.
 * One that extends the timetable in a commit of its own is marked `alone`, and meets neither races nor faults.
 */
export class Commands {
  #serial = 0;
  #keyed = [];

  constructor(model, random, timeZone) {
    Object.assign(this, { model, random, timeZone, pick: new Picker(model, random) });
  }

  *opening() {
    const by = 'system';
    yield { kind: 'changeSettings', by, form: { timeZone: this.timeZone } };
    for (const [person, roles] of Object.entries(CAST)) {
      yield { kind: 'addPerson', by, form: { email: `${person}@example.com`, roles } };
      if (roles.includes('trainer'))
        yield { ...this.setSchedule(), kind: 'setSchedule', by, trainer: person };
      const form = { amount: 2 + this.random.below(8), note: this.#name('grant') };
      if (roles.includes('attendee')) yield { kind: 'adjustCredits', by, person, form };
    }
    yield { kind: 'addRoom', by, form: { name: this.#name('room') } };
    yield { ...this.addType(), kind: 'addType', by };
    const form = { name: this.#name('kind'), durationMinutes: 60, capacity: 2, credits: 1 };
    yield { kind: 'addClassType', by, form };
  }

  burst(size) {
    const { random } = this;
    const commands = [];
    this.pick.forget();
    while (commands.length < size) {
      const kind = commands.length > 0 && random.chance(25) ? commands.at(-1).kind : random.pick(KINDS);
      if (kind === 'closeStudio') return this.#closing().slice(0, size);
      const command = this.#keyed.length > 0 && random.chance(6) ? this.#repeat() : this[kind]();
      if (!command) continue;
      commands.push({ kind, ...command, replica: random.below(2) });
      if (command.alone) return commands.slice(-1);
      if (kind === 'addEntry') break;
      if (command.key) this.#keyed = [commands.at(-1), ...this.#keyed.slice(0, 5)];
    }
    return commands;
  }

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
      key: random.maybe(35, this.#name('key')),
      form: {
        time: this.pick.slot(trainer),
        notes: this.#name('t'),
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
        notes: random.maybe(30, this.#name('note')),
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

  scheduleClass() {
    const { random } = this;
    const command = this.#onCalendar((trainer) => ({
      name: this.#name('c'),
      time: this.pick.slot(trainer),
      durationMinutes: random.pick([45, 60, 120]),
      capacity: random.pick([0, 1, 1, 1, 1, 1, 2, 2, 2, 3]),
      credits: random.pick([0, 1, 1, 2]),
      weeks: random.maybe(35, 2 + random.below(2)),
      skipUnavailable: random.maybe(50),
    }));
    return { ...command, room: random.maybe(50, this.#room()) };
  }

  joinClass() {
    const groupClass = this.pick.groupClass(
      this.random.chance(70) ? (each) => !this.#isFull(each) : undefined,
    );
    if (!groupClass) return undefined;
    const { id, trainer } = groupClass;
    const person = this.pick.attendeeOf(trainer);
    if (this.random.chance(25)) return { by: this.pick.staff(trainer), groupClass: id, person };
    // One key for a person and a class: of two keys in doubt, the store would not show which one was used.
    return { by: this.pick.usually(person), groupClass: id, key: this.random.maybe(30, `join ${id}`) };
  }

  joinWaitlist() {
    const groupClass = this.pick.groupClass((each) => this.model.now < each.time && this.#isFull(each));
    return (
      groupClass && {
        by: this.pick.usually(this.pick.attendeeOf(groupClass.trainer)),
        groupClass: groupClass.id,
      }
    );
  }

  leaveWaitlist() {
    const groupClass = this.pick.groupClass(({ waitlist }) => waitlist.length > 0);
    return (
      groupClass && {
        by: this.pick.usually(this.random.pick(groupClass.waitlist)),
        groupClass: groupClass.id,
      }
    );
  }

  editClass() {
    const groupClass = this.pick.groupClass(
      this.random.chance(50) ? ({ waitlist }) => waitlist.length > 0 : undefined,
    );
    if (!groupClass) return undefined;
    const { random } = this;
    const nearby = groupClass.time + random.pick([-4, -2, 0, 2, 4, 96]) * QUARTER;
    const trainer = random.maybe(25, this.pick.person('trainer'));
    const following = random.maybe(40);
    return {
      alone: following && groupClass.day !== undefined,
      by: this.pick.staff(trainer && random.chance(85) ? undefined : groupClass.trainer),
      groupClass: groupClass.id,
      trainer,
      room: random.maybe(25, random.chance(20) ? null : this.#room()),
      following,
      form: {
        capacity: random.maybe(35, random.below(5)),
        time: random.maybe(45, random.chance(40) ? nearby : this.pick.time()),
        durationMinutes: random.maybe(20, random.pick([30, 60, 180])),
      },
    };
  }

  changeTrainer() {
    const training = this.pick.record(
      'trainings',
      (each) => isUpcoming(this.model, each) && !each.groupClass,
    );
    return training && { by: this.pick.admin(), training: training.id, trainer: this.pick.person('trainer') };
  }

  /** A studio gets one, because each entry is extended in a commit of its own. */
  addEntry() {
    if (this.model.entries.size > 0) return undefined;
    const { random } = this;
    const from = this.pick.time() - DAY;
    const command = this.#onCalendar(() => ({
      name: this.#name('e'),
      days: [...new Set([random.pick(WEEKDAYS), random.pick(['sunday', ...WEEKDAYS])])],
      startTime: random.pick(['00:15', '02:15', '09:00', '18:00', '23:30']),
      from: dateOf(from),
      until: random.maybe(25, dateOf(from + random.pick([1, 20, 100]) * DAY)),
      skipUnavailable: random.maybe(50),
    }));
    return { ...command, classType: this.pick.record('classTypes').id, room: random.maybe(60, this.#room()) };
  }

  extendTimetable() {
    return { by: 'system' };
  }

  /** Only a few, so that they are fought over. */
  addRoom() {
    if (this.model.rooms.size >= 2) return undefined;
    return { by: this.pick.admin(), form: { name: this.#name('room'), capacity: this.random.maybe(60, 2) } };
  }

  changeRoom() {
    const { random } = this;
    const room = this.#room();
    const form = random.chance(60)
      ? { capacity: random.pick([0, 1, 2, 3, null]) }
      : { active: random.chance(65) };
    return room && { by: this.pick.admin(), room, form };
  }

  removeClosure() {
    const closure = this.pick.record('closures', ({ removed }) => !removed);
    return closure && { by: this.pick.admin(), closure: closure.id, alone: this.model.entries.size > 0 };
  }

  cancelClass() {
    return this.#onClass(this.pick.groupClass(), { following: this.random.maybe(40) });
  }

  adjustCredits() {
    const { random } = this;
    const amount = random.pick([-3, -1, -1, 0, 1, 1, 2, 2, 3, 3, 5, 5, 8, 8, 12, 10_001]);
    const expiresAt = this.pick.time() + random.pick([0, 0, 0, 7, 30]) * DAY;
    const expiry =
      random.chance(amount > 0 ? 65 : 5) && random.pick([{ expiresAt }, { expiresOn: dateOf(expiresAt) }]);
    const form = { amount, ...expiry, note: this.#name('grant') };
    return {
      by: this.pick.staff(),
      person: this.pick.person('attendee'),
      key: random.maybe(50, this.#name('key')),
      form,
    };
  }

  setSchedule() {
    const { random } = this;
    const usual = random.pick(OPEN_TIMES);
    const hoursOn = (day) =>
      (random.chance(75) ? usual : random.pick(OPEN_TIMES))
        .split(' ')
        .map((span) => ({ day, from: span.slice(0, 5), to: span.slice(6) }));
    const form = {
      timeZone: this.#zone(),
      slotStepMinutes: random.pick([15, 30, 45, 60, 60, 105]),
      weeklyHours: WEEKDAYS.filter(() => random.chance(90)).flatMap(hoursOn),
    };
    return this.#onCalendar(() => form);
  }

  openHours() {
    return this.#onCalendar((trainer) => {
      const time = this.pick.time();
      const hour = this.random.chance(5)
        ? time
        : time - (wallClock(scheduleOf(this.model, trainer).timeZone, time) % HOUR);
      const closed = this.model.hours.get(trainer)?.closed.at(-1);
      return { hours: [hour, hour + HOUR, closed ?? hour].slice(0, 1 + this.random.below(3)) };
    });
  }

  closeHours() {
    return this.openHours();
  }

  takeTimeOff() {
    const { random } = this;
    const from = this.pick.time();
    const to = from + random.pick([1, 2, 5, 30]) * HOUR;
    const range = random.chance(25) ? { from: dateOf(from), to: dateOf(to) } : { from, to };
    return this.#onCalendar(() => ({ ...range, cancelTrainings: random.maybe(60) }));
  }

  removeTimeOff() {
    const timeOff = this.pick.record('timeOff', ({ removed }) => !removed);
    if (!timeOff) return undefined;
    const trainer = this.random.chance(90) ? timeOff.trainer : this.pick.person('trainer');
    return {
      by: this.pick.staff(trainer),
      trainer,
      timeOff: timeOff.id,
      alone: this.model.all('entries', ({ unmade }) => unmade.length > 0).length > 0,
    };
  }

  addPerson() {
    return { by: this.pick.admin(), form: { email: this.#email(), roles: this.random.pick(ROLE_SETS) } };
  }

  signUp() {
    return { by: 'system', form: { email: this.#email() } };
  }

  changePerson() {
    const { random } = this;
    const form = random.pick([
      { roles: random.pick(ROLE_SETS) },
      { active: random.chance(40) },
      { emailConfirmed: random.chance(70) },
    ]);
    const inactive =
      random.chance(40) && this.model.all('people', ({ active, erased }) => !active && !erased)[0];
    if (inactive) return { by: this.pick.admin(), person: inactive.id, form: { active: true } };
    const by = this.pick.admin();
    const anyone = this.pick.person(random.pick(['attendee', 'trainer', 'admin']));
    // By chance alone, hardly anyone would be deactivated while on a waitlist.
    const waiting = form.active === false && this.#onlyWaiting();
    return { by, person: waiting || anyone, form };
  }

  erasePerson() {
    return this.random.maybe(40, { by: this.pick.admin(), person: this.pick.person('attendee') });
  }

  importMembers() {
    const { random } = this;
    const members = [...new Set([random.pick(NAMES), random.pick(NAMES)])].map((name) => ({
      email: `${name}@example.com`,
      credits: random.below(6),
      expires: random.maybe(50, dateOf(this.pick.time() - DAY)),
    }));
    return { by: this.pick.admin(), form: { members } };
  }

  changeSettings() {
    const [setting, values] = this.random.pick([
      ['freeCancelHours', [0, 2, 24, 24, 72, 721]],
      ['lateCancelBonus', [0, 1, 3]],
      ['bookingHorizonWeeks', [1, 2, 6, 14]],
      ['minNoticeMinutes', [0, 0, 90, 1440]],
      ['classBookingOpensDays', [1, 3, 7, null, null]],
      ['maxBookingsPerWeek', [0, 1, 2, 4, null, null]],
      ['selfSignUp', [true, false]],
      ['timeZone', [this.#zone()]],
    ]);
    const alone = setting === 'bookingHorizonWeeks' && this.model.entries.size > 0;
    return { by: this.pick.admin(), alone, form: { [setting]: this.random.pick(values) } };
  }

  addType() {
    return {
      by: this.pick.admin(),
      rooms: this.random.maybe(70, this.#rooms()),
      form: { name: this.#name('type'), ...this.#terms() },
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

  invite() {
    return { by: this.pick.admin(), person: this.pick.person('attendee') };
  }

  createFeed() {
    return { by: this.pick.staff(this.pick.person('trainer')) };
  }

  removeExpired() {
    return { by: 'system' };
  }

  fanOutEvents() {
    return { by: 'system' };
  }

  /**
   * A closure takes several commits, so what runs beside it may see it half cleared, which no order of whole commands
   * gives. It races only with one booking or class inside it, which must be refused or canceled.
   */
  #closing() {
    const { random } = this;
    const kind = random.pick(['book', 'scheduleClass']);
    const rival = { kind, ...this[kind](), key: undefined, replica: random.below(2) };
    const from = rival.form.time;
    const to = from + random.pick([1, 2, 5, 30]) * HOUR;
    const range = random.chance(25) ? { from: dateOf(from), to: dateOf(to) } : { from, to };
    const form = { ...range, reason: this.#name('closure'), cancelTrainings: random.maybe(65) };
    const closure = { kind: 'closeStudio', by: this.pick.admin(), form, replica: random.below(2) };
    return form.from === from && form.cancelTrainings ? [closure, rival] : [closure];
  }

  #onlyWaiting() {
    const upcoming = (kind) => this.model.all(kind, (each) => isUpcoming(this.model, each));
    const booked = upcoming('trainings').map(({ attendee }) => attendee);
    return upcoming('classes')
      .flatMap(({ waitlist }) => waitlist)
      .find((person) => !booked.includes(person));
  }

  #room() {
    return this.pick.record('rooms')?.id;
  }

  #rooms() {
    const rooms = [...this.model.rooms.keys()].filter(() => this.random.chance(75));
    return this.random.chance(50) ? rooms : rooms.reverse();
  }

  /** A recent command with a key once more, or now and then its key with another request. */
  #repeat() {
    const command = this.random.pick(this.#keyed);
    if (!this.pick.canSignIn(command.by)) return undefined;
    if (this.random.chance(80) || !command.form) return command;
    return {
      ...command,
      form: { ...command.form, [command.form.note ? 'note' : 'notes']: this.#name('other') },
    };
  }

  #name(prefix) {
    return `${prefix}${++this.#serial}`;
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

  #isFull(groupClass) {
    return seatsIn(this.model, groupClass).length >= groupClass.capacity;
  }

  #onClass(groupClass, form) {
    return groupClass && { by: this.pick.staff(groupClass.trainer), groupClass: groupClass.id, form };
  }

  #onCalendar(formFor) {
    const trainer = this.pick.person('trainer');
    return { by: this.pick.staff(trainer), trainer, form: formFor(trainer) };
  }

  #zone() {
    return this.random.chance(75) ? this.timeZone : this.random.pick(Object.keys(ZONES));
  }

  #email() {
    const email = `${this.random.pick(NAMES)}@example.com`;
    return this.random.chance(30) ? ` ${email.toUpperCase()}` : email;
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

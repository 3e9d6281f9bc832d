import { HOUR } from '../model/time.js';
import { Picker } from '../picker.js';
import { Billing } from './billing.js';
import { Calendars } from './calendars.js';
import { Classes } from './classes.js';
import { dateOf } from './maker.js';
import { CAST, People } from './people.js';
import { Studio } from './studio.js';
import { Trainings } from './trainings.js';

const MAKERS = [Trainings, Classes, Calendars, Billing, People, Studio];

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

/** In a studio with a shop, most credits are bought. */
const WEIGHTS_WITH_SHOP = {
  ...WEIGHTS,
  adjustCredits: 3,
  addProduct: 1,
  changeProduct: 1,
  changeShop: 1,
  addCode: 2,
  deleteCode: 1,
  placeOrder: 16,
  buyAndBook: 8,
  markPaid: 6,
  cancelOrder: 2,
  settleOrder: 2,
  refundOrder: 10,
};

/**
 * Makes up commands: mostly ones that a real person would send, and some that must be refused.
 * One that takes several commits, as extending the timetable does, is marked `alone`, and meets neither races nor faults.
 */
export class Commands {
  #serial = 0;
  #keyed = [];
  #hasShop;
  #kinds;
  #makers;

  constructor(model, random, timeZone, hasShop) {
    const name = (prefix) => `${prefix}${++this.#serial}`;
    Object.assign(this, { model, random, timeZone, name, pick: new Picker(model, random) });
    this.#hasShop = hasShop;
    this.#kinds = Object.entries(hasShop ? WEIGHTS_WITH_SHOP : WEIGHTS).flatMap(([kind, weight]) =>
      Array(weight).fill(kind),
    );
    this.#makers = MAKERS.map((Maker) => new Maker(this));
  }

  *opening() {
    const by = 'system';
    yield { kind: 'changeSettings', by, form: { timeZone: this.timeZone } };
    for (const [person, roles] of Object.entries(CAST)) {
      yield { kind: 'addPerson', by, form: { email: `${person}@example.com`, roles } };
      if (roles.includes('trainer'))
        yield { ...this.#make('setSchedule'), kind: 'setSchedule', by, trainer: person };
      const form = { amount: 2 + this.random.below(8), note: this.name('grant') };
      if (roles.includes('attendee')) yield { kind: 'adjustCredits', by, person, form };
    }
    yield { kind: 'addRoom', by, form: { name: this.name('room') } };
    yield { ...this.#make('addType'), kind: 'addType', by };
    const form = { name: this.name('kind'), durationMinutes: 60, capacity: 2, credits: 1 };
    yield { kind: 'addClassType', by, form };
    for (const kind of this.#hasShop ? ['addProduct', 'addProduct', 'addProduct', 'addCode'] : [])
      yield { ...this.#make(kind), kind, by };
  }

  burst(size) {
    const { random } = this;
    const commands = [];
    this.pick.forget();
    while (commands.length < size) {
      const kind = commands.length > 0 && random.chance(25) ? commands.at(-1).kind : random.pick(this.#kinds);
      if (kind === 'closeStudio') return this.#closing().slice(0, size);
      const command = this.#keyed.length > 0 && random.chance(6) ? this.#repeat() : this.#make(kind);
      if (!command) continue;
      commands.push({ kind, ...command, replica: random.below(2) });
      if (command.alone) return commands.slice(-1);
      if (kind === 'addEntry') break;
      if (command.key) this.#keyed = [commands.at(-1), ...this.#keyed.slice(0, 5)];
    }
    return commands;
  }

  /**
   * A closure takes several commits, so what runs beside it may see it half cleared, which no order of whole commands
   * gives. It races only with one booking or class inside it, which must be refused or canceled.
   */
  #closing() {
    const { random } = this;
    const kind = random.pick(['book', 'scheduleClass']);
    const rival = { kind, ...this.#make(kind), key: undefined, replica: random.below(2) };
    const from = rival.form.time;
    const to = from + random.pick([1, 2, 5, 30]) * HOUR;
    const range = random.chance(25) ? { from: dateOf(from), to: dateOf(to) } : { from, to };
    const form = { ...range, reason: this.name('closure'), cancelTrainings: random.maybe(65) };
    const closure = { kind: 'closeStudio', by: this.pick.admin(), form, replica: random.below(2) };
    return form.from === from && form.cancelTrainings ? [closure, rival] : [closure];
  }

  /** A recent command with a key once more, or now and then its key with another request. */
  #repeat() {
    const command = this.random.pick(this.#keyed);
    if (!this.pick.canSignIn(command.by)) return undefined;
    if (this.random.chance(80) || !command.form) return command;
    return {
      ...command,
      form: { ...command.form, [command.form.note ? 'note' : 'notes']: this.name('other') },
    };
  }

  #make(kind) {
    return this.#makers.find((maker) => kind in maker)[kind]();
  }
}

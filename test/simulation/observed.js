import { NEVER, packsOf } from './model/credits.js';
import { Studio } from './model/studio.js';
import { dateOn, dayOf } from './model/time.js';

const ROLE_COLUMNS = { attendee: 'isAttendee', trainer: 'isTrainer', admin: 'isAdmin' };
const REMOVABLE = { time_off: 'timeOff', closures: 'closures' };
const NAMED_FIRST = ['users', 'discount_codes', 'orders'];

export const uuidIn = (result) => result?.uuid ?? result?.refundUuid;
const definedIn = (row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined));
const numberIn = (text) => text && Number(text.slice(2));

/** What the store holds, in the model's terms and under its names. */
export class Observed extends Studio {
  #names = new Map();
  #uuids = new Map();
  #days = new Map();

  constructor(defaultTypeUuid) {
    super();
    this.#names.set(defaultTypeUuid, 'default');
    this.#uuids.set('types default', defaultTypeUuid);
  }

  nameOf = (uuid) => this.#names.get(uuid);
  uuidOf = (kind, name) => this.#uuids.get(`${kind} ${name}`);

  /** With the names that this one has given, and no records. */
  blank() {
    const blank = new Observed();
    blank.now = this.now;
    blank.#names = this.#names;
    return blank;
  }

  /** `writes` are those of one commit, in which a table comes after those that it refers to. */
  take(writes) {
    const rowsOf = (name) => writes.flatMap(({ table, row }) => (table.name === name && row) || []);
    // Packs and payments name orders and types from within JSON, which the order of tables does not allow for.
    const rank = ({ table }) =>
      NAMED_FIRST.includes(table.name) ? NAMED_FIRST.indexOf(table.name) : NAMED_FIRST.length;
    for (const { table, key, kind, row } of writes.toSorted((a, b) => rank(a) - rank(b))) {
      if (row) this.#read(table.name, row, rowsOf);
      else if (kind === 'delete' && REMOVABLE[table.name])
        this.put(REMOVABLE[table.name], this.nameOf(key), { removed: true });
    }
  }

  /** Something new is named as the model names it, after what its command wrote into it. */
  #keep(kind, uuid, newName, fields) {
    if (this.#names.has(uuid)) return this.put(kind, this.nameOf(uuid), fields);
    const name = this.add(kind, newName(), fields);
    this.#names.set(uuid, name);
    this.#uuids.set(`${kind} ${name}`, uuid);
    return name;
  }

  #read(table, row, rowsOf) {
    const { uuid, time, status, durationMinutes: duration, bufferMinutes: buffer } = row;
    const [trainer, attendee, room, person] = [
      row.trainerUuid,
      row.attendeeUuid,
      row.roomUuid,
      row.userUuid ?? row.personUuid,
    ].map(this.nameOf);
    switch (table) {
      case 'studio':
        return this.put('settings', 'studio', {
          classBookingOpensDays: undefined,
          maxBookingsPerWeek: undefined,
          ...definedIn(row),
        });
      case 'class_types':
        return this.#keep('classTypes', uuid, () => row.name, {
          duration,
          capacity: row.capacity,
          cost: row.credits,
        });
      case 'timetable_entries':
        return this.#keep('entries', uuid, () => row.template.name, {
          until: row.until && dayOf(row.until),
          unmade: row.unmade.map(({ date, obstacle }) => ({
            day: dayOf(date),
            closed: obstacle === 'studio-closed',
          })),
        });
      case 'rooms':
        return this.#keep('rooms', uuid, () => row.name, { capacity: row.capacity, active: row.active });
      case 'closures':
        return this.#keep('closures', uuid, () => row.reason, {
          start: row.start,
          end: row.end,
          removed: false,
        });
      case 'training_types':
        return this.#keep('types', uuid, () => row.name, {
          duration,
          buffer,
          cost: row.credits,
          rooms: row.roomUuids?.map(this.nameOf),
          active: row.active,
        });
      case 'users': {
        const roles = Object.keys(ROLE_COLUMNS).filter((role) => row[ROLE_COLUMNS[role]]);
        const fields = {
          roles,
          active: row.active,
          emailConfirmed: row.emailConfirmed,
          erased: row.erasedAt !== undefined,
        };
        return this.#keep('people', uuid, () => row.email.split('@')[0], fields);
      }
      case 'schedules':
        return this.put('schedules', trainer, { ...row, step: row.slotStepMinutes });
      case 'time_off': {
        const { start, end } = row;
        const name = () => `${trainer} away ${new Date(start).toISOString()}`;
        return this.#keep('timeOff', uuid, name, { trainer, start, end, removed: false });
      }
      case 'calendar_days':
        return this.#readHours(person, row);
      case 'credit_accounts':
        return this.put('accounts', person, {
          packs: [...row.packs, ...(row.expiredPacks ?? [])].map((pack) =>
            this.#readPack(pack, pack.remaining),
          ),
        });
      case 'classes': {
        const name = () =>
          `${row.name}.${row.timetableDate ?? rowsOf('classes').filter((other) => other.time < time).length}`;
        const { capacity, credits: cost } = row;
        const waitlist = row.waitlist.map(this.nameOf);
        return this.#keep('classes', uuid, name, {
          trainer,
          time,
          duration,
          room,
          capacity,
          cost,
          status,
          waitlist,
        });
      }
      case 'series':
        return this.#keep('series', uuid, () => rowsOf('trainings')[0].notes, { trainer, attendee });
      case 'trainings': {
        const groupClass = this.nameOf(row.classUuid);
        const name = () => {
          if (groupClass) return `${groupClass}/${attendee}`;
          return row.seriesUuid
            ? `${row.notes}.${rowsOf('series')[0].trainingUuids.indexOf(uuid)}`
            : row.notes;
        };
        const paid = row.payment.map((part) => this.#readPack(part, part.amount));
        const { cost, freeCancelHours, lateCancelBonus: bonus, notes, proposal } = row;
        const terms = { type: this.nameOf(row.typeUuid), duration, buffer, cost, freeCancelHours, bonus };
        return this.#keep('trainings', uuid, name, {
          trainer,
          attendee,
          time,
          status,
          notes,
          proposal,
          room,
          paid,
          ...terms,
        });
      }
      case 'ledger': {
        // When an expiry is stored is left open. Its amount follows from the rest, which `verify` checks.
        if (row.reason === 'expired') return undefined;
        if (uuid && row.note) this.#names.set(uuid, row.note);
        const name = () =>
          `${row.reason} ${this.nameOf(row.trainingUuid ?? row.orderUuid) ?? row.note ?? person}`;
        return this.#keep('ledger', row.id, name, { person, amount: row.amount, at: row.at });
      }
      case 'idempotency_keys':
        return this.put('receipts', this.nameOf(uuidIn(row.result) ?? row.result), {});
      case 'products':
        return this.#keep('products', uuid, () => row.name, {
          ...row,
          id: row.name,
          covers: this.#readCovers(row.covers),
        });
      case 'discount_codes':
        return this.#keep('codes', uuid, () => row.code.toUpperCase(), { active: row.active });
      case 'orders':
        return this.#readOrder(person, row);
    }
  }

  #readCovers(covers) {
    return covers?.map((covered) => this.nameOf(covered) ?? covered);
  }

  #readPack({ expiresAt = NEVER, orderUuid, covers, isBonus }, credits) {
    return {
      expiry: expiresAt,
      credits,
      order: this.nameOf(orderUuid),
      covers: this.#readCovers(covers),
      isBonus,
    };
  }

  #readOrder(
    person,
    { uuid, product, price, code, payments: [payment], refunds, receiptNumber, booking, ...row },
  ) {
    const name = this.#keep('orders', uuid, () => `${product.name}/${person}`, {
      ...row,
      ...price,
      person,
      code: this.nameOf(code?.uuid),
      payment: payment && { at: payment.at, method: payment.method, boughtNothing: Boolean(payment.problem) },
      receipt: numberIn(receiptNumber),
      refunds: refunds.map(({ at, amount, tax, taken, creditNoteNumber, note }) => ({
        at,
        amount,
        tax,
        credits: taken.reduce((sum, part) => sum + part.amount, 0),
        creditNote: numberIn(creditNoteNumber),
        note,
      })),
      booking: booking && { outcome: booking.trainingUuid ? 'booked' : booking.refusal && 'refused' },
    });
    for (const [at, refund] of refunds.entries()) this.#names.set(refund.uuid, `${name} refund ${at}`);
  }

  #readHours(person, { id, openedHours: opened, closedHours: closed }) {
    if (opened.length + closed.length === 0 && !this.#days.has(id)) return;
    this.#days.set(id, { person, opened, closed });
    const days = [...this.#days.values()].filter((day) => day.person === person);
    this.put('hours', person, {
      opened: days.flatMap((day) => day.opened),
      closed: days.flatMap((day) => day.closed),
    });
  }
}

const inOrder = (hours) => [...new Set(hours)].sort();
const isErased = (studio, person) => studio.people.get(person)?.erased;
const fields = (names) => {
  const list = names.split(' ');
  return (record) => Object.fromEntries(list.map((name) => [name, record[name]]));
};
const trainingFields = fields(
  'trainer attendee room time status type duration buffer cost freeCancelHours bonus',
);
const classFields = fields('trainer room time duration capacity cost status');
const typeFields = fields('duration buffer cost active');
const settingsFields = fields(
  'timeZone freeCancelHours lateCancelBonus bookingHorizonWeeks minNoticeMinutes selfSignUp currency taxRate pricesIncludeTax trainersSell',
);
const orderFields = fields('person status method code placedAt currency total tax receipt');
const paymentFields = fields('at method boughtNothing');
const refundFields = fields('at amount tax credits creditNote');

/** Packs that differ only in their age are added up, because nobody can tell them apart. */
function described(packs) {
  const sums = new Map();
  for (const { expiry, order, covers, isBonus, credits } of packs) {
    const what = [expiry, order, covers?.join('+'), isBonus && 'bonus'].join(' ').trim();
    sums.set(what, (sums.get(what) ?? 0) + credits);
  }
  return [...sums].sort();
}

const spanUnlessRemoved = ({ removed, start, end }) => (removed ? undefined : { start, end });

// An erased person's notes and places on waitlists go in later commits, so they are not compared.
const COMPARED = {
  settings: (settings) => [
    settingsFields(settings),
    settings.classBookingOpensDays ?? null,
    settings.maxBookingsPerWeek ?? null,
  ],
  types: (type) => [typeFields(type), type.rooms ?? []],
  classTypes: fields('duration capacity cost'),
  entries: ({ until, unmade }) => [
    until && dateOn(until),
    unmade.map(({ day, closed }) => `${dateOn(day)} ${closed ? 'closed' : 'blocked'}`).sort(),
  ],
  rooms: fields('capacity active'),
  closures: spanUnlessRemoved,
  people: fields('roles active emailConfirmed erased'),
  schedules: fields('timeZone step weeklyHours'),
  hours: ({ opened, closed }) => ({ opened: inOrder(opened), closed: inOrder(closed) }),
  timeOff: spanUnlessRemoved,
  accounts: ({ id }, studio) => described(packsOf(studio, id)),
  ledger: fields('person amount at'),
  series: fields('trainer attendee'),
  products: fields('price taxRate credits validDays covers oncePerPerson public active'),
  codes: fields('active'),
  orders: (order, studio) => [
    orderFields(order),
    order.payment && paymentFields(order.payment),
    order.refunds.map((refund) => [refundFields(refund), !isErased(studio, order.person) && refund.note]),
    order.booking && (order.booking.outcome ?? 'waiting'),
  ],
  receipts: () => 'kept',
  keys: () => undefined,
  classes: (groupClass, studio) => [
    classFields(groupClass),
    groupClass.waitlist.filter((id) => !isErased(studio, id)),
  ],
  trainings(training, studio) {
    const { trainer, attendee, notes, proposal } = training;
    const keepsNotes = !isErased(studio, trainer) && !isErased(studio, attendee);
    const proposed = proposal && [proposal.time, proposal.by, proposal.outsideHours];
    return [
      trainingFields(training),
      described(training.paid),
      proposed,
      keepsNotes && [notes, proposal?.notes],
    ];
  },
};

/** Among `records`, each a kind and a name, the first on which the model and the store disagree. */
export function firstDifference(model, observed, records) {
  for (const [kind, name] of records) {
    const [expected, actual] = [model, observed].map((studio) => {
      const record = studio[kind].get(name);
      return JSON.stringify(record && COMPARED[kind](record, studio));
    });
    if (expected !== actual) return `${kind} ${name}\n  model: ${expected}\n  store: ${actual}`;
  }
  return undefined;
}

export const everyRecord = (...studios) =>
  studios.flatMap((studio) =>
    Studio.KINDS.flatMap((kind) => [...studio[kind].keys()].map((name) => [kind, name])),
  );

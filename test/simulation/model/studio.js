const KINDS =
  'settings types people schedules hours timeOff accounts ledger trainings series classes classTypes entries rooms closures products codes orders keys receipts';

/** The records of one studio, by kind and name. A record is replaced, never altered, so changes can be undone. */
export class Studio {
  now = 0;
  /** What was replaced since the last `settle`, as `[kind, name, record]`. */
  journal = [];

  constructor() {
    for (const kind of Studio.KINDS) this[kind] = new Map();
    this.settings.set('studio', {
      timeZone: 'UTC',
      freeCancelHours: 24,
      lateCancelBonus: 1,
      bookingHorizonWeeks: 6,
      minNoticeMinutes: 0,
      selfSignUp: true,
      currency: 'EUR',
      taxRate: 0,
      pricesIncludeTax: true,
      trainersSell: false,
    });
  }

  static KINDS = KINDS.split(' ');

  get policy() {
    return this.settings.get('studio');
  }

  all(kind, wanted = () => true) {
    const found = [];
    for (const record of this[kind].values()) if (wanted(record)) found.push(record);
    return found;
  }

  /** Creates the record, or changes some of its fields. */
  put(kind, id, fields) {
    const before = this[kind].get(id);
    this.journal.push([kind, id, before]);
    this[kind].set(id, { id, ...before, ...fields });
    return id;
  }

  /** A name that is taken gets a prime: the second seat of Ana in a class is `c4/ana'`. */
  add(kind, name, fields) {
    return this[kind].has(name) ? this.add(kind, `${name}'`, fields) : this.put(kind, name, fields);
  }

  undoTo(length) {
    while (this.journal.length > length) {
      const [kind, id, before] = this.journal.pop();
      if (before) this[kind].set(id, before);
      else this[kind].delete(id);
    }
  }

  settle() {
    this.journal = [];
  }
}

export const isAdmin = (person) => person.roles.includes('admin');
export const isStaff = (person) => isAdmin(person) || person.roles.includes('trainer');
export const worksAs = (person, role) => person.active && person.roles.includes(role);
export const runs = (actor, trainer) => isAdmin(actor) || (actor.id === trainer && isStaff(actor));

export const forAdmins = (rule) => (attempt, command) =>
  attempt.refuse('forbidden', !isAdmin(attempt.actor)) ? undefined : rule(attempt, command);

import { AddUser, type NewPerson } from '../../../app/identity/users/add-user.command.js';
import { ListClasses } from '../../../app/scheduling/classes/list-classes.query.js';
import { FindSlots } from '../../../app/scheduling/trainings/find-slots.query.js';
import type { Actor } from '../../../domain/actor.js';
import { DomainError } from '../../../domain/errors.js';
import { type CalendarDate, dateOfDay, type Weekday, weekdayOf } from '../../../domain/time/calendar-date.js';
import { DAY, HOUR, MINUTE } from '../../../domain/time/durations.js';
import type { Instant } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import type { Buses } from '../../buses.js';

const TIME_ZONE = 'Europe/Berlin';

/** What the demo's scenes share: the buses, the studio's people, its clock, and a seeded source of variety. */
export class Timeline {
  readonly timeZone = TIME_ZONE;
  readonly #zone = TimeZone.named(TIME_ZONE);
  readonly #scenes: { time: Instant; play: () => Promise<unknown> }[] = [];
  #seed = 7;

  constructor(
    readonly buses: Buses,
    readonly travel: TimeTravel,
    readonly now: Instant,
  ) {}

  /** The wall-clock `hour`, that many days from today. */
  at(days: number, hour = 0): Instant {
    return this.#zone.instantAt((this.#zone.dayAt(this.now) + days) * DAY + hour * HOUR);
  }

  date(days: number): CalendarDate {
    return dateOfDay(this.#zone.dayAt(this.now) + days);
  }

  weekday(days: number): Weekday {
    return weekdayOf(this.#zone.dayAt(this.now) + days);
  }

  /** Some minute of that day, by default while people are up. */
  sometime(days: number, fromHour = 7, toHour = 21): Instant {
    return this.at(days, fromHour) + Math.floor(this.random() * (toHour - fromHour) * 60) * MINUTE;
  }

  /** A scene may plan further ones. What is planned for after `now` never happens. */
  plan(time: Instant, play: () => Promise<unknown>): void {
    if (time > this.now) return;
    this.#scenes.splice(this.#scenes.findLastIndex((scene) => scene.time <= time) + 1, 0, { time, play });
  }

  /** Plays the planned scenes in order, each with the clock set to its time. */
  async play(): Promise<void> {
    for (let scene = this.#scenes.shift(); scene; scene = this.#scenes.shift()) {
      this.travel(scene.time);
      await scene.play();
    }
  }

  /** The same sequence every time, so that the demo looks the same. */
  random(): number {
    this.#seed = (this.#seed * 48_271) % 2_147_483_647;
    return this.#seed / 2_147_483_647;
  }

  oneOf<T>(choices: readonly T[]): T {
    return choices[Math.floor(this.random() * choices.length)] as T;
  }

  async add(by: Actor, person: NewPerson): Promise<Actor> {
    const { uuid } = await this.buses.commands.execute(new AddUser(by, person));
    return { kind: 'person', uuid, roles: person.roles };
  }

  async slots(viewer: Actor, trainer: Actor, fromDay: number, toDay = fromDay): Promise<Instant[]> {
    const range = { from: this.at(fromDay), to: this.at(toDay + 1) };
    return (await this.buses.queries.execute(new FindSlots(viewer, trainer.uuid, range))).map(
      ({ start }) => start,
    );
  }

  /** The first of that name from tomorrow on. */
  async nextClass(viewer: Actor, name: string): Promise<{ uuid: string; time: Instant }> {
    const { items } = await this.buses.queries.execute(
      new ListClasses(viewer, { from: this.at(1), to: this.at(8) }),
    );
    const next = items.find(({ groupClass }) => groupClass.name === name);
    if (!next) throw new Error(`The demo has no ${name} in the coming week.`);
    return next.groupClass;
  }

  /** A made-up member may be busy or out of credits, as a real one may. */
  async unlessRefused<T>(attempt: Promise<T>): Promise<T | undefined> {
    try {
      return await attempt;
    } catch (error) {
      if (error instanceof DomainError && error.kind === 'conflict') return undefined;
      throw error;
    }
  }
}

export interface DemoPeople {
  readonly owner: Actor;
  readonly trainers: readonly [Actor, Actor, Actor];
  readonly ana: Actor;
  readonly members: readonly Actor[];
  /** The training type that needs a room. */
  readonly longSessionUuid: string;
}

/** Moves a throw-away studio's clock, so that its past is made by the same commands as anyone's. */
export type TimeTravel = (to: Instant) => void;

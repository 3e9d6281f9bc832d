import { Injectable } from '@nestjs/common';
import type { Actor } from '../../../domain/actor.js';
import { lastValidDay } from '../../../domain/billing/credits/pack.js';
import type { DomainEvent, PastEvent } from '../../../domain/events/event.js';
import type { Instant } from '../../../domain/time/instant.js';
import type { TimeZone } from '../../../domain/time/time-zone.js';
import { type AuditContext, AuditWording } from '../../audit-wording.js';
import { mapPage, type Page } from '../../paging.js';
import { Registry } from '../../registry.js';
import type { AuditPage } from './audit.read-model.js';

/** For an actor without a name. */
const STAND_INS: Record<Actor['kind'], string> = {
  person: 'Someone',
  'api-key': 'An API key',
  system: 'Spotter',
  visitor: 'A visitor',
};

export interface AuditEntry extends Pick<
  PastEvent,
  'uuid' | 'type' | 'at' | 'userUuid' | 'trainerUuid' | 'trainingUuid' | 'classUuid'
> {
  readonly actor: { readonly kind: Actor['kind']; readonly uuid?: string; readonly name: string };
  readonly text: string;
}

type Sentence = (event: DomainEvent, say: AuditContext) => string;

/** Puts events into words, by the wording of every context. */
@Injectable()
export class AuditFormatter {
  #all?: ReadonlyMap<string, Sentence>;

  constructor(private readonly registry: Registry) {}

  knows(eventType: string): boolean {
    return this.#sentences.has(eventType);
  }

  entries(page: AuditPage, zone: TimeZone): Page<AuditEntry> {
    const name = (uuid: string): string => page.nameOf(uuid) ?? uuid;
    const time = (instant: Instant): string => timeInWords(instant, zone);
    const expiry = (instant: Instant): string =>
      lastValidDay(instant, zone)
        ? `through ${time(instant - 1).replace(/ at .*/, '')}`
        : `until ${time(instant)}`;
    return mapPage(page, (event) => {
      const { uuid, type, at, userUuid, trainerUuid, trainingUuid, classUuid } = event;
      const actor = actorOf(event, page);
      const isActor = (person: string): boolean => person === actor.uuid;
      const whose = (person: string): string => (isActor(person) ? 'their' : `${name(person)}'s`);
      const words = this.#sentences.get(type);
      if (!words) throw new Error(`No context has audit wording for ${type}`);
      const text = words(event, {
        actor: actor.kind === 'api-key' ? `The API key ${actor.name}` : actor.name,
        isActor,
        name,
        whose,
        time,
        expiry,
      });
      return { uuid, type, at, actor, text, userUuid, trainerUuid, trainingUuid, classUuid };
    });
  }

  get #sentences(): ReadonlyMap<string, Sentence> {
    // The compiler cannot see that an event is of the type that picked its sentence.
    return (this.#all ??= new Map(
      this.registry
        .all(AuditWording)
        .flatMap(({ sentences }) => Object.entries(sentences) as [string, Sentence][]),
    ));
  }
}

function actorOf(
  { actorKind: kind, actorUuid: uuid }: PastEvent,
  { nameOf }: AuditPage,
): AuditEntry['actor'] {
  return { kind, uuid, name: (uuid && nameOf(uuid)) ?? STAND_INS[kind] };
}

/** Such as "Wed 3 Mar 2027 at 10:00". `toUTCString` is the same in every version of Node, which `Intl` is not. */
function timeInWords(instant: Instant, zone: TimeZone): string {
  return new Date(zone.wallClockAt(instant)).toUTCString().replace(/, 0?(.*) (\d\d:\d\d):.*/, ' $1 at $2');
}

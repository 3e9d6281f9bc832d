import { conflict, invalidField } from '../../errors.js';
import { validCount, validName, validNote } from '../../limits.js';
import { type Changes, patch } from '../../patch.js';
import { TYPE_BOUNDS } from '../training-type.js';
import { CAPACITY_BOUNDS, type ClassState } from './state.js';

export const COLOR = /^#[\da-fA-F]{6}$/;

export interface ClassTypeState {
  readonly uuid: string;
  readonly name: string;
  readonly description?: string;
  readonly color?: string;
  /** These three are what a new class starts with. A change reaches no class or timetable entry that exists. */
  readonly durationMinutes: number;
  readonly capacity: number;
  readonly credits: number;
  readonly active: boolean;
}

export type ClassTypeChanges = Changes<Omit<ClassTypeState, 'uuid'>>;
export type NewClassType = ClassTypeChanges & Pick<ClassTypeState, 'name' | 'durationMinutes' | 'capacity'>;

export type ClassTypeEvent =
  | { readonly type: 'class-type.created'; readonly data: { classTypeUuid: string } }
  | {
      readonly type: 'class-type.changed';
      readonly data: { classTypeUuid: string; fields: readonly string[] };
    };

/** A kind of class, such as Vinyasa. It is retired, never deleted, because classes refer to it. */
export class ClassType {
  #state: ClassTypeState;
  readonly #events: ClassTypeEvent[] = [];

  private constructor(state: ClassTypeState) {
    this.#state = state;
  }

  static add(uuid: string, details: NewClassType): ClassType {
    const { name, durationMinutes, capacity } = details;
    const usual = { uuid, name, durationMinutes, capacity, credits: 1, active: true };
    const type = new ClassType(validClassType(patch<ClassTypeState>(usual, details).next));
    type.#events.push({ type: 'class-type.created', data: { classTypeUuid: uuid } });
    return type;
  }

  static restore(state: ClassTypeState): ClassType {
    return new ClassType(state);
  }

  get state(): ClassTypeState {
    return this.#state;
  }

  get events(): readonly ClassTypeEvent[] {
    return this.#events;
  }

  change(changes: ClassTypeChanges): void {
    const { next, fields } = patch<ClassTypeState>(this.#state, changes);
    if (fields.length === 0) return;
    this.#state = validClassType(next);
    this.#events.push({ type: 'class-type.changed', data: { classTypeUuid: next.uuid, fields } });
  }
}

export type ClassDetails = Pick<ClassState, 'name' | 'durationMinutes' | 'capacity' | 'credits'>;

/** What was `given`, and for the rest what is usual for the type, if there is one. */
export function classDetails(given: Partial<ClassDetails>, type: ClassTypeState | undefined): ClassDetails {
  if (type && !type.active) throw conflict('class-type-retired', 'error.classType.retired');
  const required = <Field extends keyof ClassDetails>(field: Field): ClassDetails[Field] => {
    const value = given[field] ?? type?.[field];
    if (value === undefined) throw invalidField('error.field.required', { field });
    return value;
  };
  return validDetails({
    name: required('name'),
    durationMinutes: required('durationMinutes'),
    capacity: required('capacity'),
    credits: given.credits ?? type?.credits ?? 1,
  });
}

function validDetails({ name, durationMinutes, capacity, credits }: ClassDetails): ClassDetails {
  return {
    name: validName('name', name),
    durationMinutes: validCount('durationMinutes', durationMinutes, TYPE_BOUNDS.durationMinutes),
    capacity: validCount('capacity', capacity, CAPACITY_BOUNDS),
    credits: validCount('credits', credits, TYPE_BOUNDS.credits),
  };
}

function validClassType(type: ClassTypeState): ClassTypeState {
  const { color, description } = type;
  if (color !== undefined && !COLOR.test(color))
    throw invalidField('error.classType.badColor', { field: 'color' });
  return {
    ...type,
    ...validDetails(type),
    description: description ? validNote('description', description) : undefined,
  };
}

export interface ClassTypeRepository {
  add(type: ClassType): void;
  get(uuid: string): Promise<ClassTypeState>;
  update(uuid: string, change: (type: ClassType) => void): Promise<void>;
}

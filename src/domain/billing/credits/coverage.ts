import { invalidField } from '../../errors.js';

export const MAX_COVERS = 50;

/** What a pack pays for: `trainings`, `classes`, or the uuids of their types. A pack without one pays for everything. */
export type Coverage = readonly string[];

/** A personal training, or a seat in a class. */
export interface Bookable {
  readonly typeUuid?: string;
  readonly classUuid?: string;
  readonly classTypeUuid?: string;
}

export function isCovered(covers: Coverage | undefined, bookable: Bookable): boolean {
  const [kind, type] =
    bookable.classUuid === undefined ? ['trainings', bookable.typeUuid] : ['classes', bookable.classTypeUuid];
  return covers?.some((covered) => covered === kind || covered === type) ?? true;
}

export function typesIn(covers: Coverage = []): string[] {
  return covers.filter((covered) => covered !== 'trainings' && covered !== 'classes');
}

export function validCoverage(field: string, covers: Coverage): Coverage {
  if (covers.length === 0 || covers.length > MAX_COVERS) {
    throw invalidField('error.field.listLength', { field, maximum: MAX_COVERS });
  }
  return [...new Set(covers.map((covered) => covered.toLowerCase()))];
}

import type { Schemas } from '../../api/client';
import { type QueryResult, useAll } from '../../api/read';
import { t } from '../../words/translate';

/** What the dialogs for a class offer to choose from. */
export interface Choices {
  readonly types: Schemas['ClassType'][];
  readonly rooms: Schemas['Room'][];
  readonly trainers: Schemas['Trainer'][];
}

interface Option {
  readonly value: string;
  readonly label: string;
}

export function useChoices(): QueryResult<Choices> {
  const [types, rooms, trainers] = [useAll('/class-types'), useAll('/rooms'), useAll('/trainers')];
  return {
    data: types.data &&
      rooms.data &&
      trainers.data && { types: types.data, rooms: rooms.data, trainers: trainers.data },
    error: types.error ?? rooms.error ?? trainers.error,
    refetch: () => Promise.all([types.refetch(), rooms.refetch(), trainers.refetch()]),
  };
}

export const trainerOptions = (trainers: Choices['trainers']): Option[] =>
  trainers.map(({ uuid, displayName }) => ({ value: uuid, label: displayName }));

/** A class may stay in a room that has been retired. */
export const roomOptions = (rooms: Choices['rooms'], current?: string): Option[] => [
  { value: '', label: t('web.classes.noRoom') },
  ...rooms
    .filter(({ uuid, active }) => active || uuid === current)
    .map(({ uuid, name }) => ({ value: uuid, label: name })),
];

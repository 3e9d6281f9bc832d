import { api, type GroupClass, type Schemas, type Training } from '../../api/client';
import { type QueryResult, useAll, useGet } from '../../api/read';
import { addDays } from '../../time/dates';
import type { Trainer } from '../pickers/selected-trainer';
import type { Period } from './period';

export type Hour = Schemas['Hour'];

export interface Agenda {
  readonly hours: readonly Hour[];
  /** Weekly hours that start or end off the hour show only in these. */
  readonly slots: readonly Schemas['Slot'][];
  /** Without the seats, for which their class stands. */
  readonly trainings: readonly Training[];
  readonly classes: readonly GroupClass[];
  readonly timeOff: readonly Schemas['TimeOff'][];
}

const LIVE = { keepPrevious: true, refreshMs: 60_000 };

export function useAgenda(
  { uuid }: Trainer,
  { first, last }: Pick<Period, 'first' | 'last'>,
): QueryResult<Agenda> {
  // The server reads dates in the trainer's or the studio's zone, so a margin covers the viewer's.
  const [from, to] = [addDays(first, -2), addDays(last, 2)];
  const days = useGet(
    '/trainer/calendar',
    { query: { trainerUuid: uuid, dateFrom: from, dateTo: to } },
    LIVE,
  );
  const trainings = useAll('/trainings', { query: { trainerUuid: uuid, from, to } }, LIVE);
  const classes = useAll('/classes', { query: { trainerUuid: uuid, from, to, roster: false } }, LIVE);
  const timeOff = useAll('/trainers/{uuid}/time-off', { path: { uuid }, query: { from, to } }, LIVE);
  const slots = useGet('/trainers/{uuid}/slots', { path: { uuid }, query: { from, to } }, LIVE);

  const needed = [days, trainings, classes, timeOff];
  return {
    data: days.data &&
      trainings.data &&
      classes.data &&
      timeOff.data && {
        hours: days.data.flatMap(({ hours }) => hours),
        slots: slots.data?.slots ?? [],
        trainings: trainings.data.filter(({ classUuid }) => !classUuid),
        classes: classes.data,
        timeOff: timeOff.data,
      },
    error: needed.find(({ error }) => error)?.error ?? null,
    refetch: () => Promise.all(needed.map(({ refetch }) => refetch())),
  };
}

export function setHours(trainer: Trainer, hours: readonly Hour[], open: boolean): Promise<unknown> {
  const body = { trainerUuid: trainer.uuid, hours: hours.map(({ hour }) => hour) };
  return open
    ? api.PUT('/trainer/calendar/make-hour-available', { body })
    : api.PUT('/trainer/calendar/make-hour-unavailable', { body });
}

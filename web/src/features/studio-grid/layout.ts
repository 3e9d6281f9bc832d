import type { CalendarDate } from '../../time/dates';
import type { Times } from '../../time/times';
import { instantOf } from '../../time/wall-clock';

export const DAY_MINUTES = 24 * 60;

/** Minutes since midnight on the clock, so that a day on which the clocks change looks like any other. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** A place in the grid. */
export interface Spot {
  readonly laneId: string;
  readonly date: CalendarDate;
  readonly minute: number;
}

export function minuteOf(at: string, times: Times): number {
  const [hours = 0, minutes = 0] = times.clockOf(at).split(':').map(Number);
  return hours * 60 + minutes;
}

/** `HH:mm`. */
export const clockAt = (minute: number): string => new Date(minute * 60_000).toISOString().slice(11, 16);

/** Throws for a time that the clocks skip. */
export const instantAt = ({ date, minute }: Spot, times: Times): string =>
  instantOf(`${date}T${clockAt(minute)}`, times);

/** The part of a period that falls on a date, if any does. */
export function extentOn(date: CalendarDate, from: string, to: string, times: Times): Extent | undefined {
  const [first, last] = [times.dateOf(from), times.dateOf(Date.parse(to) - 1)];
  if (date < first || date > last) return undefined;
  return {
    start: date === first ? minuteOf(from, times) : 0,
    end: date === times.dateOf(to) ? minuteOf(to, times) : DAY_MINUTES,
  };
}

/** The whole hours that hold all of `extents`, and at least a studio's usual day. */
export function hoursAround(extents: readonly Extent[]): Extent {
  return {
    start: Math.floor(Math.min(6 * 60, ...extents.map(({ start }) => start)) / 60) * 60,
    end: Math.ceil(Math.max(22 * 60, ...extents.map(({ end }) => end)) / 60) * 60,
  };
}

interface Column {
  readonly column: number;
  readonly columns: number;
}

/** Those that overlap share their lane's width. `items` are in the order of their start. */
export function sideBySide<Item extends Extent>(items: readonly Item[]): (Item & Column)[] {
  const clusters: Item[][][] = [];
  for (const item of items) {
    const isFree = (column: Item[]): boolean => column.every(({ end }) => end <= item.start);
    const columns = clusters.at(-1);
    if (!columns || columns.every(isFree)) clusters.push([[item]]);
    else if (columns.some(isFree)) columns.find(isFree)?.push(item);
    else columns.push([item]);
  }
  return clusters
    .flatMap((columns) =>
      columns.flatMap((each, column) => each.map((item) => ({ ...item, column, columns: columns.length }))),
    )
    .sort((a, b) => a.start - b.start);
}

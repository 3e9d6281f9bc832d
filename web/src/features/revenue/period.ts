import { addDays, type CalendarDate, formatDate, iso } from '../../time/dates';

/** A month or a year of the studio's calendar. */
export interface Period {
  /** `2031-03` or `2031`, as the URL holds it. */
  readonly id: string;
  readonly unit: 'month' | 'year';
  readonly title: string;
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly previous: string;
  readonly next: string;
  /** Its days or its months, named as the report names them. */
  readonly parts: readonly Part[];
}

export interface Part {
  readonly key: string;
  readonly label: string;
  /** Under the chart, where there is room for only some. */
  readonly tick?: string;
}

/** This month, unless `wanted` is a month or a year. */
export function periodOf(wanted: string | undefined, today: CalendarDate): Period {
  const id = wanted && /^2\d{3}(-(0[1-9]|1[0-2]))?$/.test(wanted) ? wanted : today.slice(0, 7);
  const [year = 0, month] = id.split('-').map(Number);
  const [first, length] = month ? [month - 1, 1] : [0, 12];
  const monthAt = (offset: number): CalendarDate => iso(Date.UTC(year, first + offset, 1)).slice(0, 10);
  const [from, to] = [monthAt(0), addDays(monthAt(length), -1)];
  const dayPart = (_: unknown, index: number): Part => {
    const key = addDays(from, index);
    const label = formatDate(key, { weekday: 'short', day: 'numeric', month: 'short' });
    return { key, label, tick: index % 7 === 0 ? (index + 1).toLocaleString() : undefined };
  };
  const monthPart = (_: unknown, index: number): Part => ({
    key: monthAt(index).slice(0, 7),
    label: formatDate(monthAt(index), { month: 'long' }),
    tick: formatDate(monthAt(index), { month: 'narrow' }),
  });
  return {
    id,
    unit: month ? 'month' : 'year',
    title: formatDate(from, { month: month ? 'long' : undefined, year: 'numeric' }),
    from,
    to,
    previous: monthAt(-length).slice(0, id.length),
    next: monthAt(length).slice(0, id.length),
    parts: month ? Array.from({ length: Number(to.slice(8)) }, dayPart) : Array.from({ length }, monthPart),
  };
}

import { PX_PER_MINUTE } from './day-grid';
import type { Point } from './drag';
import type { Spot } from './layout';

const STEP_MINUTES = 15;

/**
 * Where a class lands that starts at `minute`, is held `grip` pixels below its top, and is let go at `point`.
 * In the week it keeps its time of day.
 */
export function spotUnder({ x, y }: Point, minute: number, grip: number): Spot | undefined {
  // Not what has scrolled under the headings or the hours.
  const lane = document.elementFromPoint(x, y)?.closest<HTMLElement>('[data-lane]');
  const { lane: laneId, date, start, end } = lane?.dataset ?? {};
  if (!lane || !laneId || !date) return undefined;
  if (start === undefined) return { laneId, date, minute };

  const exact = Number(start) + (y - grip - lane.getBoundingClientRect().top) / PX_PER_MINUTE;
  // A class at 18:10 that is only dragged sideways stays at 18:10.
  if (Math.abs(exact - minute) < STEP_MINUTES / 2) return { laneId, date, minute };
  const snapped = Math.round(exact / STEP_MINUTES) * STEP_MINUTES;
  return { laneId, date, minute: Math.max(Number(start), Math.min(snapped, Number(end) - STEP_MINUTES)) };
}

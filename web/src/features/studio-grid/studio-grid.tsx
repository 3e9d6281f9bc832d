import './studio-grid.css';
import { type ReactNode, useRef, useState } from 'react';
import type { GroupClass } from '../../api/client';
import type { Times } from '../../time/times';
import { toastError } from '../../ui/toast';
import { t } from '../../words/translate';
import type { Period } from '../calendar/period';
import { EditClassDialog } from '../classes/edit-class-dialog';
import { NewClassDialog } from '../classes/new-class-dialog';
import type { Grid, Move } from './booking-box';
import { ClassSummaryDialog } from './class-summary-dialog';
import { DayGrid } from './day-grid';
import { useDrag } from './drag';
import { type Grouping, laneIdOf, lanesOf, NO_ROOM, type Schedule } from './lanes';
import { instantAt, minuteOf, type Spot } from './layout';
import { spotUnder } from './spot-under';
import { WeekGrid } from './week-grid';

interface Proposed {
  readonly time?: string;
  readonly trainerUuid?: string;
  readonly roomUuid?: string | null;
}

type OpenDialog =
  | { readonly kind: 'summary' | 'edit'; readonly groupClass: GroupClass; readonly proposed?: Proposed }
  | { readonly kind: 'new'; readonly at: { time: string; trainerUuid?: string; roomUuid?: string } };

interface Props {
  readonly schedule: Schedule;
  readonly period: Period;
  readonly by: Grouping;
  readonly times: Times;
}

const sameSpot = (a: Spot, b?: Spot): boolean =>
  a.laneId === b?.laneId && a.date === b.date && a.minute === b.minute;

export function StudioGrid({ schedule, period, by, times }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const drag = useDrag(box);
  const [move, setMove] = useState<Move>();
  const [dialog, setDialog] = useState<OpenDialog>();
  const close = (): void => {
    setDialog(undefined);
    setMove(undefined);
  };
  const openAt = (spot: Spot, dialogAt: (time: string) => OpenDialog): void => {
    try {
      setDialog(dialogAt(instantAt(spot, times)));
    } catch (skippedTime) {
      close();
      toastError(skippedTime as Error);
    }
  };
  const ownerOf = ({ laneId }: Spot): { trainerUuid?: string; roomUuid?: string } =>
    by === 'trainer' ? { trainerUuid: laneId } : { roomUuid: laneId === NO_ROOM ? undefined : laneId };

  const onGrab: Grid['onGrab'] = (down, groupClass) => {
    const { time } = groupClass;
    const from = {
      laneId: laneIdOf(groupClass, by),
      date: times.dateOf(time),
      minute: minuteOf(time, times),
    };
    const grip = down.clientY - down.currentTarget.getBoundingClientRect().top;
    drag(down, {
      onMove: (point) => {
        const to = spotUnder(point, from.minute, grip) ?? from;
        setMove((before) => (sameSpot(to, before?.to) ? before : { groupClass, to }));
      },
      onDrop: (point) => {
        const to = spotUnder(point, from.minute, grip) ?? from;
        if (sameSpot(from, to)) return close();
        setMove({ groupClass, to });
        const owner = to.laneId === NO_ROOM ? { roomUuid: null } : ownerOf(to);
        // When the clocks go back a time occurs twice, and a class that keeps its time must keep the right one.
        const keepsTime = sameSpot(from, { ...to, laneId: from.laneId });
        openAt(to, (at) => ({
          kind: 'edit',
          groupClass,
          proposed: { ...owner, time: keepsTime ? time : at },
        }));
      },
      onCancel: () => setMove(undefined),
    });
  };

  const grid: Grid = {
    times,
    lanes: lanesOf(schedule, by),
    move,
    detailOf: ({ trainer, roomUuid }) =>
      by === 'room' ? trainer : schedule.rooms.find(({ uuid }) => uuid === roomUuid)?.name,
    onOpen: (groupClass) => setDialog({ kind: 'summary', groupClass }),
    onGrab,
    onAdd: (spot) => openAt(spot, (time) => ({ kind: 'new', at: { time, ...ownerOf(spot) } })),
  };
  return (
    <>
      <div ref={box} className="card studio-grid" role="region" aria-label={t('web.grid.label')} tabIndex={0}>
        {period.view === 'day' ? (
          <DayGrid key={period.date} grid={grid} date={period.date} />
        ) : (
          <WeekGrid grid={grid} period={period} />
        )}
      </div>
      {dialog?.kind === 'summary' && (
        <ClassSummaryDialog
          groupClass={dialog.groupClass}
          times={times}
          onEdit={() => setDialog({ ...dialog, kind: 'edit' })}
          onClose={close}
        />
      )}
      {dialog?.kind === 'edit' && (
        <EditClassDialog groupClass={dialog.groupClass} proposed={dialog.proposed} onClose={close} />
      )}
      {dialog?.kind === 'new' && <NewClassDialog at={dialog.at} onClose={close} />}
    </>
  );
}

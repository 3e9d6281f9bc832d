import { SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { t } from '../../words/translate';
import { Figures, type FigureRow } from './figures';
import { Headline } from './headline';

type Activity = Schemas['Activity'];

const figure = (amount: number): string => amount.toLocaleString(undefined, { maximumFractionDigits: 2 });
const share = (part: number, whole: number): string =>
  whole > 0 ? (part / whole).toLocaleString(undefined, { style: 'percent' }) : '–';

export function Summary({
  summary: { total, trainers, credits },
}: {
  summary: Schemas['Summary'];
}): ReactNode {
  const lines = (
    cells: (of: Activity) => (number | string)[],
    bar?: (of: Activity) => FigureRow['bar'],
  ): FigureRow[] => {
    const written = (of: Activity): string[] =>
      cells(of).map((cell) => (typeof cell === 'number' ? figure(cell) : cell));
    return [
      ...trainers.map((of) => ({
        key: of.trainerUuid,
        label: of.trainer,
        cells: written(of),
        bar: bar?.(of),
      })),
      { key: 'total', label: t('web.reports.totalRow'), cells: written(total), total: true },
    ];
  };
  const marked = total.attended + total.noShows;
  return (
    <>
      <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs">
        <Headline
          label={t('web.reports.headline.hoursBooked')}
          value={share(total.bookedHours, total.openHours)}
        >
          {t('web.reports.headline.hoursBookedDetail', { booked: total.bookedHours, open: total.openHours })}
        </Headline>
        <Headline label={t('web.reports.headline.turnedUp')} value={share(total.attended, marked)}>
          {t('web.reports.headline.turnedUpDetail', { attended: total.attended, marked })}
        </Headline>
        <Headline
          label={t('web.reports.headline.classFill')}
          value={share(total.classes.seatsTaken, total.classes.capacity)}
        >
          {t('web.reports.headline.classFillDetail', {
            taken: total.classes.seatsTaken,
            seats: total.classes.capacity,
          })}
        </Headline>
        <Headline label={t('web.reports.headline.creditsOutstanding')} value={figure(credits.outstanding)}>
          {t('web.reports.headline.creditsOutstandingDetail', { credits: credits.opening })}
        </Headline>
      </SimpleGrid>
      <Figures
        title={t('web.reports.hours.title')}
        tableLabel={t('web.reports.hours.tableAriaLabel')}
        note={t('web.reports.hours.note')}
        columns={[
          t('web.common.trainer'),
          t('web.reports.hours.bookedColumn'),
          t('web.reports.hours.openColumn'),
          t('web.reports.hours.shareBookedColumn'),
        ]}
        lines={lines(
          (of) => [of.bookedHours, of.openHours, share(of.bookedHours, of.openHours)],
          (of) => ({ part: of.bookedHours, whole: of.openHours }),
        )}
      />
      <Figures
        title={t('web.reports.attendance.title')}
        tableLabel={t('web.reports.attendance.tableAriaLabel')}
        note={t('web.reports.attendance.note')}
        columns={[
          t('web.common.trainer'),
          t('web.reports.attendance.trainingsColumn'),
          t('web.reports.attendance.attendedColumn'),
          t('web.reports.attendance.noShowsColumn'),
        ]}
        lines={lines((of) => [of.trainings, of.attended, of.noShows])}
      />
      <Figures
        title={t('web.reports.cancellations.title')}
        tableLabel={t('web.reports.cancellations.tableAriaLabel')}
        columns={[
          t('web.common.trainer'),
          t('web.reports.cancellations.allColumn'),
          t('web.reports.cancellations.lateByAttendeeColumn'),
          t('web.reports.cancellations.lateByStudioColumn'),
        ]}
        lines={lines((of) => [of.canceled, of.lateCancellations.attendee, of.lateCancellations.trainer])}
      />
      {total.classes.count > 0 && (
        <Figures
          title={t('web.reports.classes.title')}
          tableLabel={t('web.reports.classes.tableAriaLabel')}
          columns={[
            t('web.common.trainer'),
            t('web.reports.classes.countColumn'),
            t('web.reports.classes.seatsTakenColumn'),
            t('web.reports.classes.seatsColumn'),
            t('web.reports.classes.shareFilledColumn'),
          ]}
          lines={lines(
            ({ classes: { count, seatsTaken, capacity } }) => [
              count,
              seatsTaken,
              capacity,
              share(seatsTaken, capacity),
            ],
            ({ classes }) => ({ part: classes.seatsTaken, whole: classes.capacity }),
          )}
        />
      )}
      <Figures
        title={t('web.reports.credits.title')}
        tableLabel={t('web.reports.credits.tableAriaLabel')}
        columns={[t('web.reports.credits.movementColumn'), t('web.reports.credits.amountColumn')]}
        lines={creditLines(credits)}
      />
      <Figures
        title={t('web.reports.creditsByTrainer.title')}
        tableLabel={t('web.reports.creditsByTrainer.tableAriaLabel')}
        note={t('web.reports.creditsByTrainer.note')}
        columns={[
          t('web.common.trainer'),
          t('web.reports.creditsByTrainer.spentColumn'),
          t('web.reports.creditsByTrainer.refundedColumn'),
        ]}
        lines={lines((of) => [of.creditsSpent, of.creditsRefunded])}
      />
    </>
  );
}

const MOVEMENTS = [
  ['granted', t('web.reports.credits.granted'), '+'],
  ['imported', t('web.reports.credits.imported'), '+'],
  ['refunded', t('web.reports.credits.refunded'), '+'],
  ['bonus', t('web.reports.credits.bonus'), '+'],
  ['spent', t('web.reports.credits.spent'), '−'],
  ['removed', t('web.reports.credits.removed'), '−'],
  ['expired', t('web.reports.credits.expired'), '−'],
] as const;

/** A movement is negative where more of it was taken back than was made, as when an import is repaired. */
function signed(amount: number, sign: '+' | '−'): string {
  if (amount === 0) return '0';
  return (amount > 0 === (sign === '+') ? '+' : '−') + figure(Math.abs(amount));
}

function creditLines(credits: Schemas['CreditFlow']): FigureRow[] {
  return [
    {
      key: 'opening',
      label: t('web.reports.credits.outstandingAtStart'),
      cells: [figure(credits.opening)],
      total: true,
    },
    ...MOVEMENTS.map(([key, label, sign]) => ({
      key,
      label,
      cells: [signed(credits[key], sign)],
    })),
    {
      key: 'outstanding',
      label: t('web.reports.credits.outstandingAtEnd'),
      cells: [figure(credits.outstanding)],
      total: true,
    },
  ];
}

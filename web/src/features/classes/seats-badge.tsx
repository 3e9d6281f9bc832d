import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { GroupClass } from '../../api/client';
import { type Times, useTimes } from '../../time/times';
import { t } from '../../words/translate';

/** The viewer's own standing in a class, or else how much room it has. */
export function SeatsBadge({ groupClass }: { groupClass: GroupClass }): ReactNode {
  const [color, label] = badgeOf(groupClass, useTimes());
  return <Badge color={color}>{label}</Badge>;
}

function badgeOf(groupClass: GroupClass, times: Times): [color: string, label: string] {
  const { status, started, seatUuid, waitlistPlace, capacity, seatsTaken, waiting, bookingOpensAt } =
    groupClass;
  if (status === 'canceled') return ['red', t('web.classes.badge.canceled')];
  if (seatUuid) return ['green', t('web.classes.badge.youHaveASeat')];
  if (started) return ['gray', t('web.classes.seatsBooked', { booked: seatsTaken, capacity })];
  // Also while a seat is free: whoever stays in line can still be booked without being asked.
  if (waitlistPlace) return ['yellow', t('web.classes.badge.waitlistPlace', { place: waitlistPlace })];
  if (bookingOpensAt)
    return ['gray', t('web.classes.badge.opens', { time: times.dayAndTime(bookingOpensAt) })];
  if (seatsTaken < capacity)
    return ['gray', t('web.classes.badge.seatsLeft', { count: capacity - seatsTaken })];
  return [
    'yellow',
    waiting > 0 ? t('web.classes.badge.fullWithWaitlist', { waiting }) : t('web.classes.badge.full'),
  ];
}

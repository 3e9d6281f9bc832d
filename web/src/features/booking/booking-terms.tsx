import { Alert, Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Schemas } from '../../api/client';
import type { Preview } from '../../api/preview';
import { useViewer } from '../../session/viewer';
import { type Times, useTimes } from '../../time/times';
import { PreviewResult } from '../../ui/preview-result';
import { list } from '../../words/phrases';
import { t } from '../../words/translate';
import { NotEnoughCredits } from '../credits/not-enough-credits';
import type { SellAndBook } from '../orders/sell-dialog';
import type { Need } from '../shop/use-packs';
import { unavailableDatesOf } from './repeat-weekly';

type Terms = Schemas['BookingPreview'];

interface Props {
  readonly preview: Preview<Terms>;
  /** Who pays, unless it is the viewer. */
  readonly userUuid?: string;
  /** What credits would be bought for, if they are lacking. */
  readonly need?: Need;
  /** How staff can sell a pack and book in one go, if credits are lacking. */
  readonly sale?: SellAndBook;
  readonly explain?: Record<string, string>;
}

/** What this very booking costs, and until when that can be undone. */
export function BookingTerms({ preview, userUuid, need, sale, explain }: Props): ReactNode {
  const { me } = useViewer();
  const times = useTimes();
  const payer = userUuid ?? me.uuid;
  if (preview.refusal?.slug === 'insufficient-balance')
    return (
      <NotEnoughCredits userUuid={payer} need={need} sale={sale}>
        {preview.refusal.message}
      </NotEnoughCredits>
    );
  // A series lists its dates instead, and offers to skip them.
  if (preview.refusal?.slug === 'weekly-limit' && unavailableDatesOf(preview.refusal).length === 0)
    return (
      <Alert color="yellow" title={preview.refusal.message}>
        <Anchor component={Link} to="/" inherit c="inherit" underline="always">
          {t('web.booking.seeYourBookings')}
        </Anchor>
      </Alert>
    );
  return (
    <PreviewResult from={preview} explain={explain}>
      {(terms) => (
        <Alert color={terms.nonRefundable > 0 ? 'yellow' : 'green'} title={cost(terms, payer === me.uuid)}>
          {terms.credits > 0 && canceling(terms, times)}
        </Alert>
      )}
    </PreviewResult>
  );
}

function cost({ credits, balanceAfter, dates }: Terms, own: boolean): string {
  const trainings = dates.length;
  if (credits === 0) return t('web.booking.terms.costsNothing', { trainings });
  const values = { trainings, credits, balance: balanceAfter };
  return own ? t('web.booking.terms.costForYou', values) : t('web.booking.terms.costForAttendee', values);
}

function canceling({ nonRefundable, dates }: Terms, times: Times): string {
  const until = dates.find(({ freeCancelUntil }) => freeCancelUntil)?.freeCancelUntil;
  if (!until) return t('web.booking.terms.tooLateToCancel', { credits: nonRefundable });

  const deadline = times.dayAndTime(until);
  if (dates.length === 1) return t('web.booking.terms.freeToCancel', { deadline });
  const late = dates.filter(({ freeCancelUntil }) => !freeCancelUntil).map(({ time }) => times.day(time));
  if (late.length === 0) return t('web.booking.terms.allFreeToCancel', { deadline });
  return [
    t('web.booking.terms.tooLateToCancelDates', { dates: list(late), credits: nonRefundable }),
    dates.length - late.length > 1
      ? t('web.booking.terms.restFreeToCancel', { deadline })
      : t('web.booking.terms.nextFreeToCancel', { deadline }),
  ].join(' ');
}

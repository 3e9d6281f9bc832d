import { Stack, Textarea } from '@mantine/core';
import { IconCalendar, IconClock, IconUser } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useTimes } from '../../time/times';
import { FormDialog } from '../../ui/dialog';
import { optionalLabel } from '../../ui/form';
import { SummaryLine } from '../../ui/summary-line';
import { t } from '../../words/translate';
import type { SelectedSlot } from './booking-picker';
import { BookingTerms } from './booking-terms';
import { UnavailableDates, RepeatInputs, useRepeat } from './repeat-weekly';
import { closeIfTaken } from './slots';
import { useBooking } from './use-booking';

export function BookDialog({ choice, onClose }: { choice: SelectedSlot; onClose: () => void }): ReactNode {
  const { trainer, type, slot } = choice;
  const times = useTimes();
  const navigate = useNavigate();
  const repeat = useRepeat();
  const { preview, unavailableDates, send } = useBooking(
    { time: slot.time, trainerUuid: trainer.uuid, typeUuid: type.uuid },
    repeat,
  );

  return (
    <FormDialog
      title={type.name}
      submit={t('web.booking.bookButton')}
      repeatable
      disabled={!preview.result}
      send={({ optional }) => send(optional('notes'))}
      done={(booked) =>
        repeat.on
          ? t('web.booking.bookedTrainings', { count: booked })
          : t('web.booking.bookedForTime', { time: times.dayAndTime(slot.time) })
      }
      explain={repeat.explain}
      onDone={() => void navigate('/')}
      onError={repeat.on ? undefined : closeIfTaken(onClose)}
      terms={<BookingTerms preview={preview} explain={repeat.explain} />}
      onClose={onClose}
    >
      <Stack gap="xs">
        <SummaryLine icon={IconCalendar}>{times.longDay(slot.time)}</SummaryLine>
        <SummaryLine icon={IconClock}>{times.span(slot.time, slot.endTime)}</SummaryLine>
        <SummaryLine icon={IconUser}>{trainer.displayName}</SummaryLine>
      </Stack>
      <Textarea
        {...optionalLabel(t('web.common.notes'))}
        name="notes"
        rows={2}
        placeholder={t('web.booking.notesPlaceholder')}
      />
      {type.credits > 0 && <RepeatInputs repeat={repeat} />}
      <UnavailableDates {...unavailableDates} />
    </FormDialog>
  );
}

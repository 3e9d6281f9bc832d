import { Button, Stack, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { HOUR } from '../../time/dates';
import { useTimes } from '../../time/times';
import { useCommand } from '../../ui/command';
import { Dialog } from '../../ui/dialog';
import { ErrorAlert } from '../../ui/error-alert';
import { t } from '../../words/translate';
import { BookForAttendeeDialog } from '../booking/book-for-attendee-dialog';
import { NewClassDialog } from '../classes/new-class-dialog';
import type { Trainer } from '../pickers/selected-trainer';
import { type Agenda, setHours } from './agenda';
import type { Selection } from './time-grid';

interface Props {
  readonly trainer: Trainer;
  readonly agenda: Agenda;
  readonly selection: Selection;
  readonly onClose: () => void;
}

/** A tap asks before it changes anything, because on a phone many taps are scrolls that fell short. */
export function SelectionDialog({ trainer, agenda, selection, onClose }: Props): ReactNode {
  const times = useTimes();
  const [booking, setBooking] = useState(false);
  const [addingClass, setAddingClass] = useState(false);
  const [hours] = useState(() =>
    agenda.hours.filter(
      ({ hour }) => Date.parse(hour) < selection.end && Date.parse(hour) + HOUR > selection.start,
    ),
  );
  const closed = hours.filter(({ open }) => !open);
  const open = hours.filter((hour) => hour.open);
  const opening = useCommand(() => setHours(trainer, closed, true), {
    done: t('web.calendar.selection.hoursOpened'),
    onDone: onClose,
  });
  const closing = useCommand(() => setHours(trainer, hours, false), {
    done: t('web.calendar.selection.hoursClosed'),
    onDone: onClose,
  });

  const [first, last] = [hours[0], hours.at(-1)];
  if (!first || !last) return null;
  if (addingClass)
    return <NewClassDialog at={{ trainerUuid: trainer.uuid, time: first.hour }} onClose={onClose} />;
  if (booking)
    return (
      <BookForAttendeeDialog
        trainer={trainer}
        time={first.hour}
        outsideHours={!first.open}
        onClose={onClose}
      />
    );

  const inTimeOff = agenda.timeOff.some(
    ({ from, to }) => Date.parse(from) < selection.end && Date.parse(to) > selection.start,
  );
  return (
    <Dialog
      title={`${times.day(first.hour)}, ${times.span(first.hour, Date.parse(last.hour) + HOUR)}`}
      onClose={onClose}
    >
      <Stack gap="xs">
        {inTimeOff && <Text size="sm">{t('web.calendar.selection.inTimeOff')}</Text>}
        {closed.length > 0 && (
          <Button loading={opening.busy} onClick={() => opening.run()}>
            {hours.length === 1
              ? t('web.calendar.selection.openThisHour')
              : t('web.calendar.selection.openHours', { count: closed.length })}
          </Button>
        )}
        {open.length > 0 && (
          <Button
            variant={closed.length > 0 ? 'default' : 'filled'}
            loading={closing.busy}
            onClick={() => closing.run()}
          >
            {hours.length === 1
              ? t('web.calendar.selection.closeThisHour')
              : t('web.calendar.selection.closeHours', { count: hours.length })}
          </Button>
        )}
        <Button variant="default" onClick={() => setBooking(true)}>
          {t('web.calendar.bookForAttendee')}
        </Button>
        <Button variant="default" onClick={() => setAddingClass(true)}>
          {t('web.classes.newClass')}
        </Button>
        <ErrorAlert error={opening.error ?? closing.error} />
      </Stack>
    </Dialog>
  );
}

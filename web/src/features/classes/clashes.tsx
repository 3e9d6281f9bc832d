import { Alert, Checkbox, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { t } from '../../words/translate';
import {
  DatesByReason,
  scrollIntoView,
  type UnavailableDate,
  unavailableDatesOf,
} from '../booking/repeat-weekly';

interface Props {
  readonly dates: readonly UnavailableDate[];
  readonly skip?: boolean;
  /** Missing where the dates cannot be skipped. */
  readonly onSkip?: (skip: boolean) => void;
}

/** The dates of a repeating class that something is in the way of. */
export function Clashes({ dates, skip, onSkip }: Props): ReactNode {
  const count = dates.length;
  if (count === 0) return null;
  return (
    <Alert ref={scrollIntoView} color="yellow" title={t('web.timetable.clashes.title', { count })}>
      <Stack gap="xs">
        <DatesByReason dates={dates} />
        {onSkip ? (
          <Checkbox
            label={t('web.timetable.clashes.skip', { count })}
            checked={skip}
            onChange={(event) => onSkip(event.currentTarget.checked)}
          />
        ) : (
          t('web.timetable.clashes.chooseAnother')
        )}
      </Stack>
    </Alert>
  );
}

interface Sender {
  readonly clashes: Props;
  readonly send: <Form extends object>(
    form: Form,
    post: (body: Form & { skipUnavailable: boolean }) => Promise<unknown>,
  ) => Promise<void>;
}

/** For a command without a dry run: keeps the dates that its refusal lists. */
export function useClashes(): Sender {
  const [refused, setRefused] = useState<{ request: string; dates: UnavailableDate[]; canSkip: boolean }>();
  const [skip, onSkip] = useState(false);
  const send: Sender['send'] = async (form, post) => {
    const request = JSON.stringify(form);
    // Consent to skip holds only for the request whose dates were shown.
    const skipUnavailable = skip && refused?.request === request;
    try {
      await post({ ...form, skipUnavailable });
    } catch (error) {
      // Refused in spite of skipping, it has no date left.
      setRefused({ request, dates: unavailableDatesOf(error), canSkip: !skipUnavailable });
      onSkip(false);
      throw error;
    }
  };
  return {
    send,
    clashes: { dates: refused?.dates ?? [], skip, onSkip: refused?.canSkip ? onSkip : undefined },
  };
}

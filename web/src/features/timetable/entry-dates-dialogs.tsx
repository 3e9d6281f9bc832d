import { Alert, Button, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, type GroupClass, type Schemas } from '../../api/client';
import { DRY_RUN, usePreview } from '../../api/preview';
import { useViewer } from '../../session/viewer';
import { validDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { FormDialog } from '../../ui/dialog';
import { PreviewResult } from '../../ui/preview-result';
import { t } from '../../words/translate';
import { unavailableDatesOf } from '../booking/repeat-weekly';
import { CancelClassDialog } from '../classes/cancel-class-dialog';
import { Clashes } from '../classes/clashes';
import { WeekdayInputs } from '../classes/weekdays';
import { Cancellations } from '../trainings/cancellations';

type Changes = Schemas['ChangeTimetableEntryRequest'];

interface Props {
  readonly entry: Schemas['TimetableEntry'];
  readonly onClose: () => void;
}

export function WeekdaysDialog({ entry, onClose }: Props): ReactNode {
  const [days, setDays] = useState(entry.days);
  const differs = days.toSorted().join() !== entry.days.toSorted().join();
  return (
    <DatesDialog
      title={t('web.timetable.weekdaysTitle', { className: entry.name })}
      changes={differs && days.length > 0 ? { days } : undefined}
      {...{ entry, onClose }}
    >
      <WeekdayInputs value={days} onChange={setDays} warnsIfEmpty />
    </DatesDialog>
  );
}

export function EndDialog({ entry, next, onClose }: Props & { next?: GroupClass }): ReactNode {
  const today = useTimes(useViewer().studio.timeZone).today();
  const [until, setUntil] = useState(entry.until ?? '');
  const [canceling, setCanceling] = useState(false);
  const differs = until !== (entry.until ?? '') && (until === '' || validDate(until));
  return (
    <DatesDialog
      title={t('web.timetable.endTitle', { className: entry.name })}
      changes={differs ? { until: until || null } : undefined}
      {...{ entry, onClose }}
    >
      <TextInput
        type="date"
        label={t('web.timetable.lastDay')}
        description={t('web.timetable.lastDayHint')}
        name="until"
        min={today}
        value={until}
        onChange={(event) => setUntil(event.currentTarget.value)}
      />
      {/* A last day cannot lie before the first, so this is how an entry goes that never ran. */}
      {next && until === (entry.until ?? '') && (
        <Button variant="default" size="sm" onClick={() => setCanceling(true)}>
          {t('web.timetable.endNow')}
        </Button>
      )}
      {next && canceling && (
        <CancelClassDialog groupClass={next} withLaterDates onClose={() => setCanceling(false)} />
      )}
    </DatesDialog>
  );
}

const EXPLAIN = { 'date-from-after-date-to': t('web.timetable.endsBeforeStart') };

/** Says which classes `changes` would cancel, and offers to skip new dates that clash. */
function DatesDialog({
  title,
  entry: { uuid },
  changes,
  children,
  onClose,
}: Props & { title: string; changes?: Changes; children: ReactNode }): ReactNode {
  const change = (body: Changes, query = {}): Promise<{ data?: unknown }> =>
    api.PATCH('/timetable/{uuid}', { params: { path: { uuid }, query }, body });
  const dryRun = ({ body }: { body: Changes }): Promise<{ data?: unknown }> => change(body, DRY_RUN);
  const everyDate = usePreview('CancellationPreview', changes && { uuid, body: changes }, dryRun);

  // Consent to skip holds only for the dates that were shown.
  const dates = unavailableDatesOf(everyDate.refusal);
  const shown = JSON.stringify([changes, dates]);
  const [skipped, setSkipped] = useState<string>();
  const skip = skipped === shown;
  const body = { ...changes, skipUnavailable: skip };
  const otherDates = usePreview('CancellationPreview', skip ? { uuid, body } : undefined, dryRun);
  const preview = skip ? otherDates : everyDate;
  const count = preview.result?.classes ?? 0;

  return (
    <FormDialog
      title={title}
      submit={count > 0 ? t('web.timetable.cancelDates', { count }) : t('web.common.save')}
      danger={count > 0}
      done={t('web.timetable.saved')}
      disabled={!preview.result}
      send={() => change(body)}
      explain={EXPLAIN}
      onClose={onClose}
    >
      {children}
      <Clashes dates={dates} skip={skip} onSkip={(on) => setSkipped(on ? shown : undefined)} />
      {changes && (skip || dates.length === 0) && (
        <PreviewResult from={preview} explain={EXPLAIN}>
          {(result) =>
            count > 0 ? (
              <Cancellations preview={result} />
            ) : (
              <Alert color="green">{t('web.timetable.nothingCanceled')}</Alert>
            )
          }
        </PreviewResult>
      )}
    </FormDialog>
  );
}

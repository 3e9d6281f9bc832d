import { Checkbox, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { type ChangeEvent, type ReactNode, useState } from 'react';
import { api, type GroupClass } from '../../api/client';
import { DRY_RUN, usePreview } from '../../api/preview';
import { useAll } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { useTimes, zoneName } from '../../time/times';
import { FormDialog } from '../../ui/dialog';
import { ErrorAlert } from '../../ui/error-alert';
import { PreviewResult } from '../../ui/preview-result';
import { list } from '../../words/phrases';
import { t } from '../../words/translate';
import { unavailableDatesOf } from '../booking/repeat-weekly';
import { roomOptions, trainerOptions } from './choices';
import { Clashes } from './clashes';
import { ChangedDates, ChangeSummary } from './class-changes';
import {
  type Changes,
  changesOf,
  differingFields,
  type Draft,
  draftOf,
  editsOf,
  type Proposed,
  usualDraftOf,
} from './class-draft';

interface Props {
  readonly title: string;
  /** The first date to change. While it is missing, what was typed is kept. */
  readonly first?: GroupClass;
  readonly following: boolean;
  readonly proposed?: Proposed;
  readonly hasDateInput?: boolean;
  /** The inputs start from the timetable entry, whatever was changed for `first` alone. */
  readonly showsEntry?: boolean;
  /** The inputs that choose `first` and `following`. */
  readonly children: ReactNode;
  readonly onClose: () => void;
}

interface Request {
  readonly uuid: string;
  readonly following: boolean;
  readonly body: Changes;
}

/** A dry run may move hundreds of seats, so it is not sent for every key. */
const TYPING_MS = 300;

const UNANNOUNCED = ['name', 'capacity'];

const LABELS: Record<keyof Draft, string> = {
  date: t('web.common.date'),
  time: t('web.common.time'),
  durationMinutes: t('web.classes.new.minutesLabel'),
  trainerUuid: t('web.common.trainer'),
  roomUuid: t('web.classes.roomLabel'),
  name: t('web.common.name'),
  capacity: t('web.classes.seatsLabel'),
};

const change = ({ uuid, following, body }: Request, query = {}): Promise<{ data?: unknown }> =>
  api.PATCH('/classes/{uuid}', { params: { path: { uuid }, query: { following, ...query } }, body });

/** The fields of a class, and what the server says that changing them would do. */
export function ChangeClassDialog(props: Props): ReactNode {
  const { title, first, following, proposed = {}, hasDateInput, showsEntry, children, onClose } = props;
  const times = useTimes();
  const [edits, setEdits] = useState(() => editsOf(proposed, times));
  const studioTimes = useTimes(useViewer().studio.timeZone);
  const needsEntry = following && first?.timetableUuid !== undefined;
  const entries = useAll('/timetable', undefined, { enabled: needsEntry });
  const entry = needsEntry ? entries.data?.find(({ uuid }) => uuid === first.timetableUuid) : undefined;
  const own = first && draftOf(first, times);
  const usual = first && entry ? usualDraftOf(first, entry, times, studioTimes) : own;
  const [was, other] = showsEntry ? [usual, own] : [own, usual];
  const draft = was && { ...was, ...edits };
  // Where this date and its entry disagree, what is shown is a change to one of them, though nothing was typed.
  const uneven =
    was && other ? differingFields(was, other).filter((field) => draft?.[field] === was[field]) : [];
  const [aligns, setAligns] = useState(!showsEntry);
  const body =
    was && other && draft && (!needsEntry || entries.data)
      ? changesOf(aligns ? [was, other] : [was], draft, times)
      : undefined;
  const request =
    first && body && !(body instanceof Error) && Object.keys(body).length > 0
      ? { uuid: first.uuid, following, body }
      : undefined;
  const [settled] = useDebouncedValue(JSON.stringify(request), TYPING_MS);
  const preview = usePreview(
    'ChangePreview',
    settled === JSON.stringify(request) ? request : undefined,
    (each) => change(each, DRY_RUN),
  );
  const clashes = unavailableDatesOf(preview.refusal);

  return (
    <FormDialog
      title={title}
      submit={t('web.common.save')}
      done={following ? t('web.classes.edit.doneLaterDates') : t('web.classes.edit.done')}
      disabled={!preview.result}
      send={() => change(request as Request)}
      terms={
        body instanceof Error ? (
          <ErrorAlert error={body} />
        ) : (
          request &&
          clashes.length === 0 && (
            <PreviewResult from={preview}>
              {(result) => (
                <ChangeSummary
                  preview={result}
                  isMoved={request.body.time !== undefined}
                  isAnnounced={Object.keys(request.body).some((field) => !UNANNOUNCED.includes(field))}
                />
              )}
            </PreviewResult>
          )
        )
      }
      onClose={onClose}
    >
      {children}
      {first && draft && (
        <ClassInputs
          groupClass={first}
          draft={draft}
          hasDateInput={hasDateInput}
          onChange={(more) => setEdits({ ...edits, ...more })}
        />
      )}
      {needsEntry && <ErrorAlert error={entries.error} retry={entries.refetch} />}
      {uneven.length > 0 && (
        <Checkbox
          label={t('web.classes.edit.alignDates')}
          description={t('web.classes.edit.alignDatesHint', {
            fields: list(uneven.map((field) => LABELS[field])),
          })}
          checked={aligns}
          onChange={(event) => setAligns(event.currentTarget.checked)}
        />
      )}
      {following && first?.timetableUuid && draft?.date !== was?.date && (
        <Text size="sm" c="dimmed">
          {t('web.classes.edit.otherWeekdaysStay')}
        </Text>
      )}
      <Clashes dates={clashes} />
      {preview.result && <ChangedDates preview={preview.result} />}
    </FormDialog>
  );
}

interface InputsProps {
  readonly groupClass: GroupClass;
  readonly draft: Draft;
  readonly hasDateInput?: boolean;
  readonly onChange: (edits: Partial<Draft>) => void;
}

function ClassInputs({ groupClass, draft, hasDateInput, onChange }: InputsProps): ReactNode {
  const { isAdmin } = useViewer();
  const times = useTimes();
  const rooms = useAll('/rooms').data ?? [];
  const colleagues = useAll('/trainers').data?.filter(({ uuid }) => uuid !== groupClass.trainerUuid) ?? [];
  const { started, seatsTaken: seats, waiting, trainer, trainerUuid, roomUuid } = groupClass;
  const bind = (name: keyof Draft): object => ({
    name,
    value: draft[name],
    onChange: (event: ChangeEvent<HTMLInputElement>) => onChange({ [name]: event.currentTarget.value }),
  });
  return (
    <>
      {!started && (
        <Group grow preventGrowOverflow={false} wrap="nowrap" align="start" gap="sm">
          {hasDateInput && (
            <TextInput type="date" label={t('web.common.date')} min={times.today()} {...bind('date')} />
          )}
          <TextInput
            type="time"
            label={t('web.common.time')}
            description={times.showsZone && zoneName(times.zone)}
            {...bind('time')}
          />
        </Group>
      )}
      {!started && (isAdmin || rooms.length > 0) && (
        <Group grow align="start" gap="sm">
          {isAdmin && (
            <NativeSelect
              label={t('web.common.trainer')}
              data={[{ value: trainerUuid, label: trainer }, ...trainerOptions(colleagues)]}
              {...bind('trainerUuid')}
            />
          )}
          {rooms.length > 0 && (
            <NativeSelect
              label={t('web.classes.roomLabel')}
              data={roomOptions(rooms, roomUuid)}
              {...bind('roomUuid')}
            />
          )}
        </Group>
      )}
      <Group wrap="nowrap" align="start" gap="sm">
        <TextInput flex={2} label={t('web.common.name')} {...bind('name')} />
        {!started && (
          <TextInput
            flex={1}
            type="number"
            label={t('web.classes.new.minutesLabel')}
            min={1}
            {...bind('durationMinutes')}
          />
        )}
        <TextInput
          flex={1}
          type="number"
          label={t('web.classes.seatsLabel')}
          min={Math.max(1, seats)}
          description={
            waiting > 0
              ? t('web.classes.edit.seatsTakenWithWaitlist', { seats, waiting })
              : t('web.classes.edit.seatsTaken', { seats })
          }
          {...bind('capacity')}
        />
      </Group>
    </>
  );
}

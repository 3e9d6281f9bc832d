import { Button, Group, NativeSelect, SegmentedControl, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, bodyOf, type Schemas } from '../../api/client';
import { useViewer } from '../../session/viewer';
import { useTimes, zoneName } from '../../time/times';
import { enteredInstant, WallClockInputs } from '../../time/wall-clock';
import { Dialog } from '../../ui/dialog';
import { type Fields, Form, optionalLabel } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { t } from '../../words/translate';
import { LISTED_REFUSALS, RepeatInputs, useRepeat } from '../booking/repeat-weekly';
import { type Choices, roomOptions, trainerOptions, useChoices } from './choices';
import { Clashes, useClashes } from './clashes';
import { ClassSizeInputs, enteredSize } from './class-size-inputs';
import { useAdded } from './use-added';
import { WeekdayInputs, weekdayOf } from './weekdays';

interface Props {
  /** What to start from, when it is opened from a place in the schedule. */
  readonly at?: { readonly time?: string; readonly trainerUuid?: string; readonly roomUuid?: string };
  readonly onClose: () => void;
}

/** In place of a uuid, for a class type or a room that is named in this dialog. */
const NEW = 'new';

export function NewClassDialog(props: Props): ReactNode {
  return (
    <Dialog title={t('web.classes.newClass')} onClose={props.onClose}>
      <Loaded from={useChoices()}>{(choices) => <NewClassForm {...props} choices={choices} />}</Loaded>
    </Dialog>
  );
}

function NewClassForm({ at = {}, choices, onClose }: Props & { choices: Choices }): ReactNode {
  const { me, studio, isAdmin, isTrainer } = useViewer();
  const times = useTimes();
  // What this dialog adds before a refusal must not turn up among its choices.
  const [{ rooms, trainers, types: allTypes }] = useState(choices);
  const types = allTypes.filter(({ active }) => active);
  const [type, setType] = useState(types[0]?.uuid ?? (isAdmin ? NEW : ''));
  const [room, setRoom] = useState(at.roomUuid ?? '');
  const [often, setOften] = useState(at.time ? 'once' : 'weekly');
  const studioTimes = useTimes(studio.timeZone);
  const [days, setDays] = useState(at.time ? [weekdayOf(studioTimes.dateOf(at.time))] : []);
  const [tried, setTried] = useState(false);
  const chosenType = types.find(({ uuid }) => uuid === type);
  // Only a class with a type can go on the timetable. Any other repeats for a number of weeks.
  const onTimetable = type !== '' && often === 'weekly';
  const repeat = useRepeat();
  const repeats = type === '' && repeat.on;
  const entry = useClashes();
  const added = useAdded();

  /** Gives the number of dates, unless it is a timetable entry. */
  const send = async (fields: Fields): Promise<number | undefined> => {
    const { text, optional } = fields;
    setTried(true);
    // The weekdays say what they lack, for only as long as they do.
    if (onTimetable && days.length === 0) throw new Error();
    const size = enteredSize(fields);
    const classTypeUuid = type === NEW ? await added.classType({ name: text('name'), ...size }) : type;
    const roomUuid = room === NEW ? await added.room({ name: text('roomName') }) : room || undefined;
    const details = { ...size, roomUuid, trainerUuid: optional('trainerUuid') };
    if (onTimetable) {
      const when = { days, startTime: text('startTime'), from: text('from'), until: optional('until') };
      await entry.send({ ...details, ...when, classTypeUuid }, (body) => api.POST('/timetable', { body }));
      return undefined;
    }
    const form = {
      ...details,
      ...(classTypeUuid ? { classTypeUuid } : { name: text('name') }),
      time: enteredInstant(fields, times, at.time),
    };
    const schedule = (body: typeof form): Promise<Schemas['ScheduledClass']> =>
      bodyOf(api.POST('/classes', { body }));
    return (await (repeats ? repeat.send(form, schedule) : schedule(form))).classUuids.length;
  };

  return (
    <Form
      submit={t('web.common.add')}
      send={send}
      done={(count = 1) =>
        count > 1 ? t('web.classes.new.doneDates', { count }) : t('web.classes.new.done')
      }
      explain={{
        ...((onTimetable || repeats) && LISTED_REFUSALS),
        'trainer-required': t('web.classes.new.trainerRequired'),
        'date-from-after-date-to': t('web.timetable.endsBeforeStart'),
      }}
      onDone={onClose}
      secondary={
        <Button variant="default" onClick={onClose}>
          {t('web.common.back')}
        </Button>
      }
    >
      {types.length > 0 && (
        <NativeSelect
          label={t('web.classes.new.typeLabel')}
          value={type}
          onChange={(event) => setType(event.currentTarget.value)}
          data={[
            ...types.map(({ uuid, name }) => ({ value: uuid, label: name })),
            ...(isAdmin ? [{ value: NEW, label: t('web.classes.new.newType') }] : []),
            { value: '', label: t('web.classes.new.noType') },
          ]}
        />
      )}
      {!chosenType && <TextInput label={t('web.common.name')} name="name" required autoFocus />}
      {type !== '' && (
        <SegmentedControl
          aria-label={t('web.classes.new.howOften')}
          value={often}
          onChange={setOften}
          data={[
            { value: 'weekly', label: t('web.classes.new.everyWeek') },
            { value: 'once', label: t('web.classes.new.oneDate') },
          ]}
        />
      )}
      {onTimetable ? (
        <>
          <WeekdayInputs value={days} onChange={setDays} warnsIfEmpty={tried} />
          <WeeklyInputs initial={at.time} />
        </>
      ) : (
        <WallClockInputs initial={at.time} />
      )}
      <Group grow align="start" gap="sm">
        {isAdmin && (
          <NativeSelect
            label={t('web.common.trainer')}
            name="trainerUuid"
            defaultValue={at.trainerUuid ?? (isTrainer ? me.uuid : undefined)}
            data={trainerOptions(trainers)}
          />
        )}
        {(isAdmin || rooms.length > 0) && (
          <NativeSelect
            label={t('web.classes.roomLabel')}
            value={room}
            onChange={(event) => setRoom(event.currentTarget.value)}
            data={[
              ...roomOptions(rooms, at.roomUuid),
              ...(isAdmin ? [{ value: NEW, label: t('web.classes.new.newRoom') }] : []),
            ]}
          />
        )}
      </Group>
      {room === NEW && <TextInput label={t('web.classes.new.roomName')} name="roomName" required autoFocus />}
      <ClassSizeInputs key={chosenType?.uuid} initial={chosenType} />
      {type === '' && <RepeatInputs repeat={repeat} />}
      {onTimetable && <Clashes {...entry.clashes} />}
    </Form>
  );
}

/** The timetable keeps the studio's clock, whichever the viewer chose. */
function WeeklyInputs({ initial }: { initial?: string }): ReactNode {
  const times = useTimes(useViewer().studio.timeZone);
  const { showsZone } = useTimes();
  return (
    <>
      <TextInput
        type="time"
        name="startTime"
        label={t('web.common.time')}
        required
        description={showsZone && zoneName(times.zone)}
        defaultValue={initial && times.clockOf(initial)}
      />
      <Group grow align="start" gap="sm">
        <TextInput
          type="date"
          name="from"
          label={t('web.timetable.from')}
          required
          min={times.today()}
          defaultValue={initial ? times.dateOf(initial) : times.today()}
        />
        <TextInput
          type="date"
          name="until"
          {...optionalLabel(t('web.timetable.lastDay'))}
          description={t('web.timetable.lastDayHint')}
          min={times.today()}
        />
      </Group>
    </>
  );
}

import { Anchor, Box, Flex, Group, Text } from '@mantine/core';
import { IconRepeat } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { GroupClass, Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { type CalendarDate, formatDate } from '../../time/dates';
import { useTimes, zoneName } from '../../time/times';
import { AddButton, RowButton } from '../../ui/buttons';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import { differingFields, draftOf, usualDraftOf } from '../classes/class-draft';
import { ColorDot } from '../classes/color-dot';
import { NewClassDialog } from '../classes/new-class-dialog';
import { weekdayNames } from '../classes/weekdays';
import { BlockedDates } from './blocked-dates';
import { ChangeEntryDialog } from './change-entry-dialog';
import { EndDialog, WeekdaysDialog } from './entry-dates-dialogs';
import { useComingDates } from './first-date';

type Entry = Schemas['TimetableEntry'];

export default function TimetableEntriesPage(): ReactNode {
  const { studio } = useViewer();
  const { showsZone } = useTimes();
  const [adding, setAdding] = useState(false);
  const entries = useAll('/timetable');
  const running = entries.data
    ?.filter(({ ended }) => !ended)
    .sort((a, b) => a.name.localeCompare(b.name) || a.startTime.localeCompare(b.startTime));
  return (
    <Page
      title={t('web.timetable.title')}
      subtitle={showsZone && t('web.timetable.zone', { zone: zoneName(studio.timeZone) })}
      actions={<AddButton onClick={() => setAdding(true)}>{t('web.classes.newClass')}</AddButton>}
    >
      <BlockedDates entries={entries.data ?? []} />
      <Loaded
        from={{ ...entries, data: running }}
        empty={
          <Empty icon={IconRepeat} title={t('web.timetable.empty')} hint={t('web.timetable.emptyHint')} />
        }
      >
        {(rows) => (
          <Section title={t('web.classes.new.everyWeek')}>
            <Rows>
              {rows.map((entry) => (
                <EntryRow key={entry.uuid} entry={entry} />
              ))}
            </Rows>
          </Section>
        )}
      </Loaded>
      {adding && <NewClassDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}

const mediumDate = (date: CalendarDate): string => formatDate(date, { dateStyle: 'medium' });

function EntryRow({ entry }: { entry: Entry }): ReactNode {
  const { me, studio, isAdmin } = useViewer();
  const times = useTimes(studio.timeZone);
  const utc = useTimes('UTC');
  const [dialog, open] = useState<'change' | 'weekdays' | 'end'>();
  const close = (): void => open(undefined);
  const color = useAll('/class-types').data?.find(({ uuid }) => uuid === entry.classTypeUuid)?.color;
  // An entry has the details of its furthest dates, which the next one need not share.
  const dates = useComingDates(entry, times.today()).data ?? [];
  const [next] = dates;
  const differs = (date: GroupClass): boolean =>
    differingFields(draftOf(date, times), usualDraftOf(date, entry, times, times)).length > 0;
  const firstUsual = next && differs(next) ? dates.find((date) => !differs(date)) : next;
  const { name, days, startTime, durationMinutes, trainer, trainerUuid, room, from, until } = entry;
  const when = [weekdayNames(days), utc.time(`${from}T${startTime}Z`)].join(' · ');
  const values = { className: name, when };
  return (
    <Flex
      component="li"
      px="md"
      py="sm"
      gap="xs"
      direction={{ base: 'column', xs: 'row' }}
      align={{ xs: 'center' }}
    >
      <Box flex={1} miw={0}>
        <Text fw={550}>
          <ColorDot color={color} />
          {name}
        </Text>
        <Text size="sm">{when}</Text>
        <Text size="sm" c="dimmed">
          {[
            t('web.common.minutesShort', { minutes: durationMinutes }),
            trainer,
            room,
            until ? t('web.timetable.until', { date: mediumDate(until) }) : t('web.timetable.noEnd'),
          ]
            .filter(Boolean)
            .join(' · ')}
        </Text>
        {firstUsual !== next && (
          <Text size="sm">
            {firstUsual
              ? t('web.timetable.appliesFrom', { date: times.day(firstUsual.time) })
              : t('web.timetable.appliesLater')}
          </Text>
        )}
        {next && (
          <Anchor component={Link} to={`/classes/${next.uuid}`} size="sm">
            {t('web.timetable.next', { time: times.dayAndTime(next.time) })}
          </Anchor>
        )}
      </Box>
      {(isAdmin || trainerUuid === me.uuid) && (
        <Group gap="xs" wrap="nowrap" grow preventGrowOverflow={false}>
          <RowButton aria-label={t('web.timetable.spokenChange', values)} onClick={() => open('change')}>
            {t('web.timetable.change')}
          </RowButton>
          <RowButton aria-label={t('web.timetable.spokenWeekdays', values)} onClick={() => open('weekdays')}>
            {t('web.timetable.weekdays')}
          </RowButton>
          <RowButton aria-label={t('web.timetable.spokenEnd', values)} onClick={() => open('end')}>
            {t('web.timetable.end')}
          </RowButton>
        </Group>
      )}
      {dialog === 'change' && <ChangeEntryDialog entry={entry} onClose={close} />}
      {dialog === 'weekdays' && <WeekdaysDialog entry={entry} onClose={close} />}
      {dialog === 'end' && <EndDialog entry={entry} next={next} onClose={close} />}
    </Flex>
  );
}

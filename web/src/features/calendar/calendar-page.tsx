import { Anchor, Button, Stack, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useAll } from '../../api/read';
import { useQueryParams } from '../../routing/query-params';
import { ZoneNote } from '../../time/zone-note';
import { useIsPhone } from '../../ui/is-phone';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { t } from '../../words/translate';
import { type Trainer, SelectedTrainer } from '../pickers/selected-trainer';
import { Proposals } from '../trainings/proposal';
import { useAgenda } from './agenda';
import { HourListDialog } from './hour-list-dialog';
import { PeriodBar, usePeriod } from './period';
import { SelectionDialog } from './selection-dialog';
import { type Selection, TimeGrid } from './time-grid';

export default function CalendarPage(): ReactNode {
  const [{ trainer = '', date = '' }] = useQueryParams();
  const book = (
    <Button
      component={Link}
      to={`/calendar/book?${new URLSearchParams({ trainer, date })}`}
      size="sm"
      leftSection={<IconPlus size={16} />}
    >
      {t('web.calendar.bookForAttendee')}
    </Button>
  );
  return (
    <Page title={t('web.calendar.title')} width={1280} actions={book}>
      <SelectedTrainer>{(shown, chooser) => <Calendar trainer={shown} chooser={chooser} />}</SelectedTrainer>
    </Page>
  );
}

function Calendar({ trainer, chooser }: { trainer: Trainer; chooser: ReactNode }): ReactNode {
  const phone = useIsPhone();
  const period = usePeriod();
  const agenda = useAgenda(trainer, period);
  const upcoming = useAll('/trainings', { query: { trainerUuid: trainer.uuid } });
  const [selection, select] = useState<Selection>();
  const [listing, setListing] = useState(false);

  return (
    <>
      {/* The studio's own proposals are marked in the grid, and need no room above it. */}
      <Proposals among={upcoming.data?.filter(({ moveProposedBy }) => moveProposedBy === 'attendee')} />
      <PeriodBar period={period}>{chooser}</PeriodBar>
      <Stack gap={4} mb={-8}>
        <Text size="xs" c="dimmed">
          {phone ? t('web.calendar.touchHint') : t('web.calendar.mouseHint')}{' '}
          <Anchor component="button" inherit underline="always" onClick={() => setListing(true)}>
            {t('web.calendar.chooseFromList')}
          </Anchor>
        </Text>
        <ZoneNote />
      </Stack>
      <Loaded from={agenda}>
        {(loaded) => (
          <>
            <TimeGrid period={period} agenda={loaded} onSelect={select} />
            {selection && (
              <SelectionDialog
                trainer={trainer}
                agenda={loaded}
                selection={selection}
                onClose={() => select(undefined)}
              />
            )}
          </>
        )}
      </Loaded>
      {listing && (
        <HourListDialog trainer={trainer} initialDate={period.date} onClose={() => setListing(false)} />
      )}
    </>
  );
}

import { IconHistory } from '@tabler/icons-react';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { usePages } from '../../api/read';
import { useTimes } from '../../time/times';
import { Empty } from '../../ui/empty';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';

interface Filter {
  readonly from?: string;
  readonly to?: string;
  readonly userUuid?: string;
  readonly trainingUuid?: string;
}

/** The part of the audit log that belongs on a training's or a person's page. */
export function AuditHistory(filter: Filter): ReactNode {
  return (
    <Section title={t('web.audit.historyTitle')}>
      <AuditEvents {...filter} />
    </Section>
  );
}

export function AuditEvents(filter: Filter): ReactNode {
  const times = useTimes();
  // The server's sentences hold times too.
  const events = usePages(
    '/audit-log',
    { query: { ...filter, timeZone: times.zone } },
    { keepPrevious: true },
  );
  return (
    <>
      <Loaded from={events} empty={<Empty icon={IconHistory} title={t('web.audit.empty')} />}>
        {(rows) => (
          <Rows>
            {rows.map((event) => (
              <Row
                key={event.uuid}
                to={pageAbout(event, filter)}
                title={<Text size="sm">{event.text}</Text>}
                detail={
                  <Text size="xs">{times.format(event.at, { dateStyle: 'medium', timeStyle: 'short' })}</Text>
                }
              />
            ))}
          </Rows>
        )}
      </Loaded>
      <ShowMore of={events} />
    </>
  );
}

function pageAbout(event: Schemas['AuditEvent'], shown: Filter): string | undefined {
  if (shown.trainingUuid) return undefined;
  if (event.trainingUuid) return `/trainings/${event.trainingUuid}`;
  if (event.classUuid) return `/classes/${event.classUuid}`;
  const person = event.userUuid ?? event.trainerUuid;
  return person && person !== shown.userUuid ? `/people/${person}` : undefined;
}

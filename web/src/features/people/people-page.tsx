import { Avatar, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch, IconUsers } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import type { Role } from '../../api/client';
import { usePages } from '../../api/read';
import { useQueryParams } from '../../routing/query-params';
import { useViewer } from '../../session/viewer';
import { AddButton } from '../../ui/buttons';
import { Empty } from '../../ui/empty';
import { useIsPhone } from '../../ui/is-phone';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import { ExportButton } from '../import-export/export-button';
import { AddPersonDialog } from './add-person-dialog';
import { PersonBadges } from './person-badges';
import { ROLES } from './role-inputs';

const ROLE_FILTERS: Record<Role, string> = {
  attendee: t('web.people.list.attendees'),
  trainer: t('web.people.list.trainers'),
  admin: t('web.people.list.admins'),
};

export default function PeoplePage(): ReactNode {
  const { isAdmin } = useViewer();
  const phone = useIsPhone();
  const [params, changeParams] = useQueryParams();
  const [search] = useDebouncedValue(params.search?.trim() || undefined, 150);
  const role = ROLES.find((each) => each === params.role);
  const people = usePages('/users', { query: { search, role } }, { keepPrevious: true });
  const [adding, setAdding] = useState(false);

  const actions = (
    <>
      <ExportButton
        aria-label={t('web.importExport.export.peopleAriaLabel')}
        path="members.csv"
        filters={{ role, search }}
      />
      <AddButton onClick={() => setAdding(true)}>{t('web.people.list.add')}</AddButton>
    </>
  );
  return (
    <Page title={t('web.people.list.title')} actions={isAdmin && actions}>
      <Group gap="xs" wrap="nowrap">
        <TextInput
          type="search"
          aria-label={t('web.people.list.searchAriaLabel')}
          placeholder={t('web.people.list.searchPlaceholder')}
          leftSection={<IconSearch size={18} />}
          flex={1}
          defaultValue={params.search}
          onChange={(event) => changeParams({ search: event.currentTarget.value })}
        />
        {isAdmin && (
          <NativeSelect
            aria-label={t('web.people.list.roleFilterAriaLabel')}
            data={[
              { value: '', label: t('web.people.list.everyone') },
              ...ROLES.map((value) => ({ value, label: ROLE_FILTERS[value] })),
            ]}
            value={role ?? ''}
            onChange={(event) => changeParams({ role: event.currentTarget.value })}
          />
        )}
      </Group>
      <Loaded
        from={people}
        empty={
          <Empty icon={IconUsers} title={t('web.people.list.empty')} hint={t('web.people.list.emptyHint')} />
        }
      >
        {(rows) => (
          <Rows>
            {rows.map((person) => (
              <Row
                key={person.uuid}
                to={`/people/${person.uuid}`}
                start={!phone && <Avatar name={person.displayName} aria-hidden />}
                title={
                  <Group gap="0 8px">
                    {person.displayName}
                    <PersonBadges person={person} />
                  </Group>
                }
                detail={
                  <Text inherit truncate>
                    {person.email}
                  </Text>
                }
                end={
                  person.roles.includes('attendee') && (
                    <Text size="sm">{t('web.common.creditCount', { count: person.balance })}</Text>
                  )
                }
              />
            ))}
          </Rows>
        )}
      </Loaded>
      <ShowMore of={people} />
      {adding && <AddPersonDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}

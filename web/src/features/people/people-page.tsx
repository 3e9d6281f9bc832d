import { Avatar, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconSearch, IconUsers } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import type { Role } from '../../api/client';
import { usePages } from '../../api/read';
import { useViewer } from '../../shell/viewer';
import { useQueryParams } from '../../ui/query-params';
import { AddButton } from '../../ui/buttons';
import { Empty } from '../../ui/empty';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { usePhone } from '../../ui/phone';
import { Row, Rows } from '../../ui/rows';
import { capitalized, count } from '../../ui/words';
import { ExportButton } from '../import-export/export-button';
import { AddPersonDialog } from './add-person-dialog';
import { PersonBadges } from './person-badges';
import { ROLES } from './role-inputs';

export default function PeoplePage(): ReactNode {
  const { isAdmin } = useViewer();
  const phone = usePhone();
  const [params, changeParams] = useQueryParams();
  const [search] = useDebouncedValue(params.search?.trim() || undefined, 150);
  const roles = Object.keys(ROLES) as Role[];
  const role = roles.find((each) => each === params.role);
  const people = usePages('/users', { query: { search, role } }, { keepPrevious: true });
  const [adding, setAdding] = useState(false);

  const actions = (
    <>
      <ExportButton what="people" path="members.csv" filters={{ role, search }} />
      <AddButton onClick={() => setAdding(true)}>Add person</AddButton>
    </>
  );
  return (
    <Page title="People" actions={isAdmin && actions}>
      <Group gap="xs" wrap="nowrap">
        <TextInput
          type="search"
          aria-label="Search"
          placeholder="Name or email"
          leftSection={<IconSearch size={18} />}
          flex={1}
          defaultValue={params.search}
          onChange={(event) => changeParams({ search: event.currentTarget.value })}
        />
        {isAdmin && (
          <NativeSelect
            aria-label="Show"
            data={[
              { value: '', label: 'Everyone' },
              ...roles.map((value) => ({ value, label: `${capitalized(value)}s` })),
            ]}
            value={role ?? ''}
            onChange={(event) => changeParams({ role: event.currentTarget.value })}
          />
        )}
      </Group>
      <Loaded
        from={people}
        empty={
          <Empty
            icon={IconUsers}
            title="Nobody found"
            hint="Search by how a name or an email address starts."
          />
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
                    <Text size="sm">{count(person.balance, 'credit')}</Text>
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

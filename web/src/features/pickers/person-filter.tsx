import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Role } from '../../api/client';
import { useGet } from '../../api/read';
import { useQueryParams } from '../../routing/query-params';
import { t } from '../../words/translate';
import { usePeopleSearch } from './people-search';

interface Props {
  readonly label: string;
  /** The part of the URL that holds the choice. */
  readonly name: string;
  readonly role?: Role;
}

/** Narrows a screen to one person, active or not. */
export function PersonFilter({ label, name, role }: Props): ReactNode {
  const [{ [name]: uuid }, changeParams] = useQueryParams();
  const chosen = useGet('/users/{uuid}', { path: { uuid: uuid ?? '' } }, { enabled: !!uuid }).data;
  const [found, setTyped] = usePeopleSearch(role, chosen);

  const matches = found.data?.users ?? [];
  const options = (people: typeof matches): { value: string; label: string }[] =>
    people.map((person) => ({ value: person.uuid, label: person.displayName }));
  return (
    <Select
      label={label}
      placeholder={t('web.people.filter.everyone')}
      searchable
      clearable
      clearButtonProps={{
        'aria-label': t('web.people.filter.clearAriaLabel', { role: role ?? 'any' }),
        'aria-hidden': false,
      }}
      nothingFoundMessage={
        found.isFetching ? t('web.people.picker.searching') : t('web.people.filter.noMatch')
      }
      data={options(chosen ? [chosen, ...matches.filter((person) => person.uuid !== uuid)] : matches)}
      filter={() => options(matches)}
      value={uuid ?? null}
      onSearchChange={setTyped}
      onChange={(picked) => changeParams({ [name]: picked ?? undefined })}
    />
  );
}

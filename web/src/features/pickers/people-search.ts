import { useDebouncedValue } from '@mantine/hooks';
import type { UseQueryResult } from '@tanstack/react-query';
import { useState } from 'react';
import type { Role, Schemas, User } from '../../api/client';
import { useGet } from '../../api/read';

/** Searches on the server, since a studio may have thousands. The chosen person's own name is no search. */
export function usePeopleSearch(
  role: Role | undefined,
  chosen: User | undefined,
): [found: UseQueryResult<Schemas['Users']>, setTyped: (typed: string) => void] {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed === chosen?.displayName ? '' : typed.trim(), 150);
  const query = { role, search: search || undefined, limit: 20 };
  return [useGet('/users', { query }, { keepPrevious: true }), setTyped];
}

import { useSearchParams } from 'react-router';

type Changes = Record<string, string | undefined>;

/** A screen's choices live in its URL, so that reload, Back and a shared link keep them. */
export function useQueryParams(): [Changes, (changes: Changes, options?: { push: boolean }) => void] {
  const [params, setParams] = useSearchParams();
  const change = (changes: Changes, options?: { push: boolean }): void => {
    // The router renders a moment after the URL changes, so `params` can be one change behind.
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setParams(next, { replace: !options?.push });
  };
  return [Object.fromEntries(params), change];
}

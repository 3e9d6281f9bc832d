/** `state` with the fields of `changes` that are set and differ, and the names of those fields. */
export function patch<T extends object>(state: T, changes: Partial<T>): { next: T; fields: string[] } {
  const changed = Object.entries(changes).filter(
    ([field, value]) => value !== undefined && value !== state[field as keyof T],
  );
  return { next: { ...state, ...Object.fromEntries(changed) }, fields: changed.map(([field]) => field) };
}

import { matchPath } from 'react-router';
import type { Role } from '../api/client';
import { MENU_GROUPS, type MenuEntry, type Screen } from '../routing/screen';

interface Destination {
  readonly path: string;
  readonly label: string;
}

export interface MenuItem extends MenuEntry {
  readonly path: string;
  /** Only itself, for a screen with an entry of its own. */
  readonly tabs: readonly Destination[];
}

export function menuItemsOf(screens: readonly Screen[], roles: readonly Role[]): MenuItem[] {
  const items = new Map<MenuEntry, MenuItem>();
  for (const { path, menu, tab } of screens) {
    const hasOwnEntry = menu && (menu.for?.some((role) => roles.includes(role)) ?? true);
    const place = hasOwnEntry ? { of: menu, label: menu.label } : tab;
    if (!place) continue;
    const item = items.get(place.of) ?? { ...place.of, path, tabs: [] };
    items.set(place.of, { ...item, tabs: [...item.tabs, { path, label: place.label }] });
  }
  return MENU_GROUPS.flatMap((group) => [...items.values()].filter((item) => item.group === group));
}

/** Also on a page below one of its screens, as one person's is below the list of people. */
export const isCurrent = ({ tabs }: MenuItem, pathname: string): boolean =>
  tabs.some(({ path }) => matchPath({ path, end: path === '/' }, pathname));

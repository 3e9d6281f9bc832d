import type { ComponentType } from 'react';
import type { Role } from '../api/client';
import type { Viewer } from '../session/viewer';

export const EVERY_ROLE: readonly Role[] = ['attendee', 'trainer', 'admin'];
export const STAFF: readonly Role[] = ['trainer', 'admin'];

// eslint-disable-next-line spotter/no-literal-text -- These are ids. The menu has a heading for each.
export const MENU_GROUPS = ['Train', 'Plan', 'Manage', 'You'] as const;

export interface MenuEntry {
  readonly label: string;
  readonly icon: ComponentType<{ size?: number; stroke?: number }>;
  readonly group: (typeof MENU_GROUPS)[number];
}

export interface Screen {
  readonly path: string;
  /** Wrap it in `lazy`, unless an attendee needs it on the way to their home screen. */
  readonly component: ComponentType;
  /** Who is shown it. The server decides what they may do. A `public` screen stands outside `AppLayout`. */
  readonly for: readonly Role[] | 'public';
  /** Narrows `for`, where a setting of the studio decides too. */
  readonly when?: (viewer: Viewer) => boolean;
  /** An entry of its own. With `for`, only those roles get the entry, and the others get `tab`. */
  readonly menu?: MenuEntry & { readonly for?: readonly Role[] };
  /** Makes it a tab of an entry that several screens share. The entry leads to the viewer's first tab. */
  readonly tab?: { readonly of: MenuEntry; readonly label: string };
}

import { IconCalendar, IconReceipt, IconSettings } from '@tabler/icons-react';
import { t } from '../words/translate';
import type { MenuEntry } from './screen';

// The entries that screens of several features are tabs of.
export const SCHEDULE: MenuEntry = { label: t('web.schedule.menu'), icon: IconCalendar, group: 'Plan' };
export const SALES: MenuEntry = { label: t('web.shell.salesMenu'), icon: IconReceipt, group: 'Manage' };
export const SETTINGS: MenuEntry = {
  label: t('web.shell.settingsMenu'),
  icon: IconSettings,
  group: 'Manage',
};

import { IconCalendar, IconSettings } from '@tabler/icons-react';
import { t } from '../words/translate';
import type { MenuEntry } from './screen';

// The entries that screens of several features are tabs of.
export const SCHEDULE: MenuEntry = { label: t('web.schedule.menu'), icon: IconCalendar, group: 'Plan' };
export const SETTINGS: MenuEntry = {
  label: t('web.shell.settingsMenu'),
  icon: IconSettings,
  group: 'Manage',
};

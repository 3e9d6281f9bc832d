import { NavLink, Stack, Text } from '@mantine/core';
import { IconLogout } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { NavLink as RouterLink } from 'react-router';
import { useSignOut } from '../features/sign-in/sign-out';
import { MENU_GROUPS, type Screen } from '../routing/screen';
import { t } from '../words/translate';

export type MenuItem = NonNullable<Screen['menu']> & { readonly path: string };

const SHORT_MENU = 6;

const GROUP_HEADINGS: Record<MenuItem['group'], string> = {
  Train: t('web.shell.menuGroup.train'),
  Plan: t('web.shell.menuGroup.plan'),
  Manage: t('web.shell.menuGroup.manage'),
  Connect: t('web.shell.menuGroup.connect'),
  You: t('web.shell.menuGroup.you'),
};

export function menuItemsOf(screens: readonly Screen[]): MenuItem[] {
  return MENU_GROUPS.flatMap((group) =>
    screens.flatMap(({ path, menu }) => (menu?.group === group ? [{ ...menu, path }] : [])),
  );
}

interface Props {
  readonly menuItems: readonly MenuItem[];
  readonly onChoose?: () => void;
}

export function Menu({ menuItems, onChoose }: Props): ReactNode {
  const signOut = useSignOut();
  const withHeadings = menuItems.length > SHORT_MENU;
  return (
    <Stack gap={2} className="menu" mod={{ long: withHeadings }}>
      {menuItems.flatMap(({ path, label, group, icon: Icon }, index) => [
        withHeadings && group !== menuItems[index - 1]?.group && (
          <Text key={`group ${group}`} className="eyebrow" px="sm" pt={index > 0 ? 'md' : 0} pb={4}>
            {GROUP_HEADINGS[group]}
          </Text>
        ),
        <NavLink
          key={path}
          component={RouterLink}
          to={path}
          label={label}
          leftSection={<Icon size={20} stroke={1.7} />}
          onClick={onChoose}
        />,
      ])}
      <NavLink
        component="button"
        label={t('web.common.signOut')}
        leftSection={<IconLogout size={20} stroke={1.7} />}
        onClick={() => signOut.run()}
      />
    </Stack>
  );
}

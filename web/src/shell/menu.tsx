import { NavLink, Stack, Text } from '@mantine/core';
import { IconLogout } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useSignOut } from '../features/sign-in/sign-out';
import { t } from '../words/translate';
import { isCurrent, type MenuItem } from './menu-items';

const SHORT_MENU = 6;

const GROUP_HEADINGS: Record<MenuItem['group'], string> = {
  Train: t('web.shell.menuGroup.train'),
  Plan: t('web.shell.menuGroup.plan'),
  Manage: t('web.shell.menuGroup.manage'),
  You: t('web.shell.menuGroup.you'),
};

interface Props {
  readonly menuItems: readonly MenuItem[];
  readonly onChoose?: () => void;
}

export function Menu({ menuItems, onChoose }: Props): ReactNode {
  const signOut = useSignOut();
  const { pathname } = useLocation();
  const withHeadings = menuItems.length > SHORT_MENU;
  return (
    <Stack gap={2} className="menu" mod={{ long: withHeadings }}>
      {menuItems.flatMap((item, index) => [
        withHeadings && item.group !== menuItems[index - 1]?.group && (
          <Text key={`group ${item.group}`} className="eyebrow" px="sm" pt={index > 0 ? 'md' : 0} pb={4}>
            {GROUP_HEADINGS[item.group]}
          </Text>
        ),
        <NavLink
          key={item.path}
          component={Link}
          to={item.path}
          aria-current={isCurrent(item, pathname) ? 'page' : undefined}
          label={item.label}
          leftSection={<item.icon size={20} stroke={1.7} />}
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

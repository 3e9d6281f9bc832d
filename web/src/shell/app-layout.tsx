import { Drawer, Group, Text, UnstyledButton } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconDots } from '@tabler/icons-react';
import { type ReactNode, Suspense } from 'react';
import { Link, useLocation } from 'react-router';
import { AlertsNotice } from '../features/orders/alerts-notice';
import { useCloseOnBack } from '../routing/close-on-back';
import { useViewer } from '../session/viewer';
import { useIsPhone } from '../ui/is-phone';
import { useIsHidden } from '../ui/keep-alive';
import { Loading } from '../ui/loaded';
import logo from '../ui/logo.svg';
import { t } from '../words/translate';
import { ErrorBoundary } from './error-boundary';
import { Menu } from './menu';
import { isCurrent, type MenuItem } from './menu-items';
import { ScreenTabs } from './screen-tabs';

const MAX_TABS = 5;

interface Props {
  readonly menuItems: readonly MenuItem[];
}

export function AppLayout({ menuItems, children }: Props & { children: ReactNode }): ReactNode {
  const { studio, isAdmin } = useViewer();
  const phone = useIsPhone();
  const { pathname } = useLocation();
  return (
    <div className="app-layout">
      <a href="#content" className="skip-link">
        {t('web.shell.skipToContent')}
      </a>
      <header className="app-header">
        <Group gap="xs" wrap="nowrap" className="brand">
          <img src={logo} alt="" width={28} height={28} />
          <Text fw={650} lh={1.2} lineClamp={phone ? 1 : 2}>
            {studio.name}
          </Text>
        </Group>
        <nav aria-label={t('web.shell.mainNavigationAriaLabel')} className={phone ? 'tabs' : undefined}>
          {phone ? <Tabs menuItems={menuItems} /> : <Menu menuItems={menuItems} />}
        </nav>
      </header>
      <main id="content" className="app-content">
        <ScreenTabs menuItems={menuItems} />
        {isAdmin && <AlertsNotice />}
        <ErrorBoundary key={pathname}>
          <Suspense fallback={<Loading />}>{children}</Suspense>
        </ErrorBoundary>
      </main>
    </div>
  );
}

/** The first few items are under the thumb, and all of them are behind "More". */
function Tabs({ menuItems }: Props): ReactNode {
  const [wanted, { open, close }] = useDisclosure();
  const opened = !useIsHidden() && wanted;
  useCloseOnBack(opened, close);
  const { pathname } = useLocation();
  const tabs = menuItems.length > MAX_TABS ? menuItems.slice(0, MAX_TABS - 1) : menuItems;
  const behindMore = menuItems.slice(tabs.length);
  return (
    <>
      {tabs.map((item) => (
        <UnstyledButton
          key={item.path}
          component={Link}
          to={item.path}
          aria-current={isCurrent(item, pathname) ? 'page' : undefined}
          className="tab"
        >
          <item.icon size={22} stroke={1.7} />
          {item.label}
        </UnstyledButton>
      ))}
      {behindMore.length > 0 && (
        <UnstyledButton
          className="tab"
          aria-haspopup="dialog"
          mod={{ current: behindMore.some((item) => isCurrent(item, pathname)) }}
          onClick={open}
        >
          <IconDots size={22} stroke={1.7} />
          {t('web.shell.moreTab')}
        </UnstyledButton>
      )}
      <Drawer opened={opened} onClose={close} position="right" size={300} title={t('web.shell.menuTitle')}>
        <Menu menuItems={menuItems} onChoose={close} />
      </Drawer>
    </>
  );
}

import { Button } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import { type ReactNode, Suspense, useState } from 'react';
import {
  createPath,
  Link,
  type Location,
  matchPath,
  Navigate,
  Route,
  Routes,
  useLocation,
} from 'react-router';
import type { User } from '../api/client';
import { useGet } from '../api/read';
import { SignInPage } from '../features/sign-in/sign-in-page';
import type { Screen } from '../routing/screen';
import { useSession } from '../session/session';
import { ViewerContext } from '../session/viewer';
import { Empty } from '../ui/empty';
import { KeepAlive } from '../ui/keep-alive';
import { Page } from '../ui/page';
import { t } from '../words/translate';
import { AppLayout } from './app-layout';
import { menuItemsOf } from './menu-items';
import { Splash } from './splash';

/** The last screen that someone saw while signed in. It waits for them if their sign-in runs out. */
interface LastScreen {
  readonly userUuid: string;
  readonly location: Location;
}

const routeOf = ({ path, component: Component }: Screen): ReactNode => (
  <Route key={path} path={path} element={<Component />} />
);

export function App({ screens }: { screens: readonly Screen[] }): ReactNode {
  const session = useSession();
  const options = useGet('/auth/options');
  const location = useLocation();
  const [lastScreen, setLastScreen] = useState<LastScreen>();
  if (!session.data) return <Splash waitingFor={session} />;
  if (!options.data) return <Splash waitingFor={options} />;

  const { user, owner } = session.data;
  const publicScreens = screens.filter((screen) => screen.for === 'public');
  const inside = user && !publicScreens.some(({ path }) => matchPath(path, location.pathname));
  if (lastScreen && lastScreen.userUuid !== owner?.uuid) {
    // Even the URL can tell what the last person was doing.
    if (createPath(location) !== '/') return <Navigate to="/" replace />;
    setLastScreen(undefined);
  } else if (inside && lastScreen?.location !== location) {
    setLastScreen({ userUuid: user.uuid, location });
  }

  return (
    <>
      <Suspense fallback={<Splash />}>
        <Routes>
          {publicScreens.map(routeOf)}
          {/* Signing in keeps the URL, so a link from a mail still leads where it pointed. */}
          <Route path="*" element={user ? null : <SignInPage />} />
        </Routes>
      </Suspense>
      {owner && lastScreen && (
        <KeepAlive key={owner.uuid} hidden={!inside}>
          <Routes location={lastScreen.location}>
            <Route path="*" element={<SignedIn me={owner} screens={screens} />} />
          </Routes>
        </KeepAlive>
      )}
    </>
  );
}

function SignedIn({ me, screens }: { me: User; screens: readonly Screen[] }): ReactNode {
  const studio = useGet('/studio');
  if (!studio.data) return <Splash waitingFor={studio} />;

  const viewer = {
    me,
    studio: studio.data,
    isAdmin: me.roles.includes('admin'),
    isTrainer: me.roles.includes('trainer'),
  };
  const mine = screens.filter(
    (screen) => me.roles.some((role) => screen.for.includes(role)) && (screen.when?.(viewer) ?? true),
  );
  const menuItems = menuItemsOf(mine, me.roles);
  return (
    <ViewerContext value={viewer}>
      <AppLayout menuItems={menuItems}>
        <Routes>
          {mine.map(routeOf)}
          <Route path="/" element={<Navigate to={menuItems[0]?.path ?? '/account'} replace />} />
          <Route path="/sign-in" element={<Navigate to="/" replace />} />
          <Route path="*" element={<NotFound />} />
        </Routes>
      </AppLayout>
    </ViewerContext>
  );
}

function NotFound(): ReactNode {
  return (
    <Page title={t('web.shell.notFound.title')}>
      <Empty icon={IconMapOff} title={t('web.shell.notFound.heading')} hint={t('web.shell.notFound.hint')}>
        <Button component={Link} to="/">
          {t('web.shell.notFound.goToStart')}
        </Button>
      </Empty>
    </Page>
  );
}

import { type ReactNode, startTransition, useLayoutEffect, useState } from 'react';
import { Router } from 'react-router';
import { currentLocation, listenToHistory, navigator } from '../routing/history';

/** As `BrowserRouter`, on a history in which Back closes a dialog. */
export function AppRouter({ children }: { children: ReactNode }): ReactNode {
  const [location, setLocation] = useState(currentLocation);
  // In a transition, a screen stays until the code of the next one has loaded.
  useLayoutEffect(() => listenToHistory((next) => startTransition(() => setLocation(next))), []);
  return (
    <Router location={location} navigator={navigator}>
      {children}
    </Router>
  );
}

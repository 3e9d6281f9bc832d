import { type ReactNode, useEffect, useRef } from 'react';
import { matchPath, NavLink, useLocation } from 'react-router';
import type { MenuItem } from './menu-items';

/** The screens that share a menu entry with the one that is open. */
export function ScreenTabs({ menuItems }: { menuItems: readonly MenuItem[] }): ReactNode {
  const { pathname } = useLocation();
  const bar = useRef<HTMLElement>(null);
  // They do not all fit on a phone.
  useEffect(() => {
    bar.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [pathname]);
  const item = menuItems.find(({ tabs }) => tabs.some(({ path }) => matchPath(path, pathname)));
  if (!item || item.tabs.length < 2) return null;
  return (
    <nav ref={bar} aria-label={item.label} className="screen-tabs">
      {item.tabs.map(({ path, label }) => (
        <NavLink key={path} to={path}>
          {label}
        </NavLink>
      ))}
    </nav>
  );
}

import { useSearchParams } from 'react-router';

const STORED = 'spotter-destination';
/** As long as the link in the mail works. */
const KEPT_MS = 3_600_000;

/** Anyone can write a link, so only a path in this app is believed. */
const ownPath = (path: unknown): string | undefined =>
  typeof path === 'string' && /^\/(?![/\\])\S*$/.test(path) ? path : undefined;

/** A link to one of the screens on the way in, which hands on where the person was going. */
export const withDestination = (destination: string | undefined, screen: string): string =>
  destination ? `${screen}?${new URLSearchParams({ next: destination })}` : screen;

export function useDestination(): string | undefined {
  return ownPath(useSearchParams()[0].get('next'));
}

/** The link in a mail opens a new tab, which knows nothing of this one. */
export function keepDestination(path: string | undefined): void {
  try {
    localStorage.setItem(STORED, JSON.stringify({ path, until: Date.now() + KEPT_MS }));
  } catch {
    // Where storage is turned off, the link leads to the start.
  }
}

export function takeDestination(): string | undefined {
  try {
    const kept = JSON.parse(localStorage.getItem(STORED) ?? '{}') as { path?: unknown; until?: number };
    localStorage.removeItem(STORED);
    return Date.now() < (kept.until ?? 0) ? ownPath(kept.path) : undefined;
  } catch {
    return undefined;
  }
}

import { createPath, type Location, type Navigator, type To } from 'react-router';

/** What the browser keeps with each entry of its history. */
interface Entry {
  /** How many of the app's pages lie behind this one. */
  readonly depth: number;
  readonly state?: unknown;
  /** A copy of the page's entry, which lies on top of it for as long as a dialog is open. */
  readonly dialog?: boolean;
}

const entry = (): Entry => ({ depth: 0, ...(history.state as Partial<Entry> | null) });
const hrefOf = (to: To): string => (typeof to === 'string' ? to : createPath(to));

const openDialogs: { readonly close: () => void }[] = [];
const pendingNavigations: (() => void)[] = [];
/** Going back is the one change to the history that takes a moment, and any other would cancel it. */
let leavingDialogEntry = false;
let onNavigate: ((location: Location) => void) | undefined;

/** Gives the history a dialog's entry if and only if a dialog is open, and never makes a move from that entry. */
function syncHistory(): void {
  if (leavingDialogEntry) return;
  if (entry().dialog) {
    leavingDialogEntry = openDialogs.length === 0 || pendingNavigations.length > 0;
    if (leavingDialogEntry) history.back();
    return;
  }
  for (const move of pendingNavigations.splice(0)) move();
  if (openDialogs.length > 0) history.pushState({ ...entry(), dialog: true }, '');
}

function onPopState(): void {
  if (!leavingDialogEntry) openDialogs.pop()?.close();
  leavingDialogEntry = false;
  onNavigate?.(currentLocation());
  syncHistory();
}

/** Where going back loaded the page anew, Forward wakes this copy, which is still waiting to arrive. */
function onPageShow({ persisted }: PageTransitionEvent): void {
  if (!persisted) return;
  leavingDialogEntry = false;
  syncHistory();
}

function leavePage(move: () => void): void {
  for (const { close } of openDialogs.splice(0)) close();
  pendingNavigations.push(move);
  syncHistory();
}

function write(how: 'pushState' | 'replaceState', to: To, state: unknown): void {
  history[how]({ depth: entry().depth + (how === 'pushState' ? 1 : 0), state }, '', hrefOf(to));
  onNavigate?.(currentLocation());
}

/** For the router, whose own would leave a dialog's entry behind when a link in the dialog is followed. */
export const navigator: Navigator = {
  createHref: hrefOf,
  go: (delta) => leavePage(() => history.go(delta)),
  push: (to, state) => leavePage(() => write('pushState', to, state)),
  replace: (to, state) => {
    pendingNavigations.push(() => write('replaceState', to, state));
    syncHistory();
  },
};

export function currentLocation(): Location {
  const { pathname, search, hash } = location;
  const { depth, state } = entry();
  return { pathname, search, hash, state, key: String(depth) };
}

export const canGoBack = (): boolean => entry().depth > 0;

export function listenToHistory(listener: (location: Location) => void): () => void {
  onNavigate = listener;
  addEventListener('popstate', onPopState);
  addEventListener('pageshow', onPageShow);
  // A reload closes a dialog, but keeps its entry.
  syncHistory();
  return () => {
    removeEventListener('popstate', onPopState);
    removeEventListener('pageshow', onPageShow);
  };
}

/** Until the function that it gives is called, Back calls `close` and stays on the page. */
export function closeOnBack(close: () => void): () => void {
  const dialog = { close };
  openDialogs.push(dialog);
  // Not at once, so that a dialog which takes the place of another takes over its entry.
  queueMicrotask(syncHistory);
  return () => {
    if (openDialogs.includes(dialog)) openDialogs.splice(openDialogs.indexOf(dialog), 1);
    queueMicrotask(syncHistory);
  };
}

import { createContext, type ReactNode, use, useLayoutEffect, useRef } from 'react';

const HiddenContext = createContext(false);

/** For what reaches outside its place in the page, as a dialog and the tab's title do. */
export const useIsHidden = (): boolean => use(HiddenContext);

/**
 * Hides screens with all that was chosen and typed in them. React's `Activity` would end their queries, whose
 * answers would then be dropped, and with them each form that is shown only once they have loaded.
 */
export function KeepAlive({ hidden, children }: { hidden: boolean; children: ReactNode }): ReactNode {
  const scrolled = useRef(0);
  useLayoutEffect(() => {
    if (hidden) return;
    scrollTo(0, scrolled.current);
    const remember = (): void => void (scrolled.current = scrollY);
    addEventListener('scroll', remember);
    return () => removeEventListener('scroll', remember);
  }, [hidden]);

  return (
    <HiddenContext value={hidden}>
      <div hidden={hidden}>{children}</div>
    </HiddenContext>
  );
}

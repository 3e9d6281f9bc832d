import { useMediaQuery } from '@mantine/hooks';

/** The same width at which `app.css` swaps the tabs for the side menu. */
export function useIsPhone(): boolean {
  return !useMediaQuery('(min-width: 48em)', undefined, { getInitialValueInEffect: false });
}

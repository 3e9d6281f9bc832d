import { Anchor } from '@mantine/core';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { useNavigate } from 'react-router';
import { useGoBack } from '../../ui/page';
import { useDestination } from './destination';

/** The sign-in form that led here has the destination's URL, so going there anew would list it twice for Back. */
function useReturn(): () => void {
  const destination = useDestination();
  const navigate = useNavigate();
  const goBack = useGoBack(destination ?? '/');
  return destination ? goBack : () => void navigate('/', { replace: true });
}

/** Leaves a screen on the way in, once the person is signed in. */
export function ReturnToDestination(): ReactNode {
  const leave = useEffectEvent(useReturn());
  // Strict mode runs an effect twice, which would go back two pages.
  const left = useRef(false);
  useEffect(() => {
    if (!left.current) leave();
    left.current = true;
  }, []);
  return null;
}

export function BackToSignIn({ children }: { children: ReactNode }): ReactNode {
  const leave = useReturn();
  return (
    <Anchor component="button" type="button" inherit underline="always" onClick={leave}>
      {children}
    </Anchor>
  );
}

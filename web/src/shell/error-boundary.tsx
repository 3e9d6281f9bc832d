import { Center } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { Problem } from '../ui/problem';

const CRASH = new Error('This screen could not be shown. Check your connection, and try again.');

/** Mostly this catches a screen's code failing to load: on a bad connection, or after an upgrade renamed it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override render(): ReactNode {
    if (!this.state.crashed) return this.props.children;
    return (
      <Center mih="60dvh" p="md">
        <Problem error={CRASH} retry={() => location.reload()} />
      </Center>
    );
  }
}

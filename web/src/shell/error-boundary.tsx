import { Center } from '@mantine/core';
import { Component, type ReactNode } from 'react';
import { ErrorAlert } from '../ui/error-alert';
import { t } from '../words/translate';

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
        <ErrorAlert error={new Error(t('web.errors.screenCrashed'))} retry={() => location.reload()} />
      </Center>
    );
  }
}

import '@mantine/core/styles.css';
import './shell/app.css';
import { MantineProvider } from '@mantine/core';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/query-client';
import { SCREENS } from './features/screens';
import { App } from './shell/app';
import { AppRouter } from './shell/app-router';
import { ErrorBoundary } from './shell/error-boundary';
import { cssVariables, theme } from './shell/theme';
import { Toasts } from './ui/toast';

const nonce = document.querySelector<HTMLMetaElement>('meta[property=csp-nonce]')?.nonce ?? '';
// The scroll lock behind dialogs looks for the nonce under this name, whichever bundler is used.
Object.assign(globalThis, { __webpack_nonce__: nonce });

createRoot(document.getElementById('app') as HTMLElement).render(
  <StrictMode>
    <MantineProvider
      theme={theme}
      cssVariablesResolver={cssVariables}
      defaultColorScheme="auto"
      getStyleNonce={() => nonce}
    >
      <QueryClientProvider client={queryClient}>
        <AppRouter>
          <ErrorBoundary>
            <App screens={SCREENS} />
          </ErrorBoundary>
        </AppRouter>
        <Toasts />
      </QueryClientProvider>
    </MantineProvider>
  </StrictMode>,
);

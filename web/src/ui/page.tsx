import { Anchor, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconChevronLeft } from '@tabler/icons-react';
import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useNavigate } from 'react-router';
import { canGoBack } from '../routing/history';
import { useViewer } from '../session/viewer';
import { t } from '../words/translate';
import { useIsHidden } from './keep-alive';

interface PageProps {
  readonly title: string;
  readonly subtitle?: ReactNode;
  readonly actions?: ReactNode;
  /** Adds a way back, which leads here when the page was opened from outside the app. */
  readonly back?: string;
  readonly width?: number;
  readonly children: ReactNode;
}

export function useGoBack(fallback: string): () => void {
  const navigate = useNavigate();
  return () => void (canGoBack() ? navigate(-1) : navigate(fallback, { replace: true }));
}

export function Page({ title, subtitle, actions, back, width = 760, children }: PageProps): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const goBack = useGoBack(back ?? '/');
  const { studio } = useViewer();
  useDocumentTitle(useIsHidden() ? '' : `${title} · ${studio.name}`);
  // No page is loaded, so nothing else tells a screen reader that the screen has changed.
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <Stack gap="lg" maw={width} mx="auto">
      <div>
        {back && (
          <Anchor component="button" c="dimmed" size="sm" py={4} mb={4} ml={-4} onClick={goBack}>
            <Group component="span" gap={2}>
              <IconChevronLeft size={16} /> {t('web.common.back')}
            </Group>
          </Anchor>
        )}
        <Group justify="space-between" gap="sm">
          <Title ref={heading} tabIndex={-1}>
            {title}
          </Title>
          {actions && <Group gap="xs">{actions}</Group>}
        </Group>
        {subtitle && (
          <Text component="div" c="dimmed" size="sm" mt={4}>
            {subtitle}
          </Text>
        )}
      </div>
      {children}
    </Stack>
  );
}

interface SectionProps {
  readonly title: string;
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

export function Section({ title, action, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <Stack component="section" aria-labelledby={id} gap="xs">
      <Group justify="space-between" gap="xs">
        <Title order={2} id={id}>
          {title}
        </Title>
        {action}
      </Group>
      {children}
    </Stack>
  );
}

import { PasswordInput, Stack, Text, TextInput, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { useSession } from '../../session/session';
import logo from '../../ui/logo.svg';
import { Card } from '../../ui/rows';
import { t } from '../../words/translate';

interface Props {
  readonly title: string;
  readonly subtitle?: string;
  readonly footer?: ReactNode;
  readonly width?: number;
  readonly children: ReactNode;
}

/** The token of a one-time link. It is in the fragment, which no server or proxy ever logs. */
export function useLinkToken(): string {
  return new URLSearchParams(useLocation().hash.slice(1)).get('token') ?? '';
}

/** The layout of every screen that is shown before signing in. */
export function AuthLayout({ title, subtitle, footer, width = 420, children }: Props): ReactNode {
  useDocumentTitle(title);
  return (
    <Stack component="main" maw={width} mx="auto" px="md" pt="clamp(24px, 10vh, 120px)" pb="xl" gap="lg">
      <Stack align="center" gap={6} ta="center">
        <img src={logo} alt="" width={44} height={44} />
        <Title mt="xs">{title}</Title>
        {subtitle && <Text c="dimmed">{subtitle}</Text>}
      </Stack>
      <Card p="lg">{children}</Card>
      {footer && (
        <Text c="dimmed" size="sm" ta="center">
          {footer}
        </Text>
      )}
    </Stack>
  );
}

/** For a `returning` person, it starts with the email address whose sign-in has run out. */
export function EmailInput({ returning = false }): ReactNode {
  const owner = useSession().data?.owner;
  // Not `type="email"`: a browser refuses or rewrites addresses with letters outside ASCII.
  return (
    <TextInput
      label={t('web.common.email')}
      name="email"
      defaultValue={returning ? owner?.email : undefined}
      inputMode="email"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      required
    />
  );
}

export function NewPasswordInput({ label = t('web.common.password'), name = 'password' }): ReactNode {
  return (
    <PasswordInput
      label={label}
      name={name}
      description={t('web.signIn.newPasswordHint')}
      autoComplete="new-password"
      required
    />
  );
}

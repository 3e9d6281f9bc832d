import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../words/translate';

interface Props {
  /** Says what is exported, since several of these may stand on one page. */
  readonly 'aria-label': string;
  readonly path: string;
  readonly filters?: Record<string, string | undefined>;
}

/** A plain link, so that the browser streams the file to disk. */
export function ExportButton({ 'aria-label': ariaLabel, path, filters = {} }: Props): ReactNode {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(filters)) if (value) query.set(name, value);
  return (
    <Button
      component="a"
      href={`/api/exports/${path}?${query}`}
      download
      aria-label={ariaLabel}
      variant="default"
      size="sm"
      leftSection={<IconDownload size={16} />}
    >
      {t('web.importExport.export.button')}
    </Button>
  );
}

import type { ReactNode } from 'react';
import { t } from '../words/translate';

/** The fields that narrow a screen: two abreast on a phone. */
export function Filters({ children }: { children: ReactNode }): ReactNode {
  return (
    <div role="search" aria-label={t('web.common.filters')} className="filters">
      {children}
    </div>
  );
}

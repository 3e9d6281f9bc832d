import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../words/translate';
import { zoneName } from './times';

interface Props extends NativeSelectProps {
  readonly defaultValue: string;
  /** The words for choosing no zone, where that is allowed. */
  readonly none?: string;
}

export function ZoneSelect({ none, ...props }: Props): ReactNode {
  // The browser's list has one name for each zone, which need not be the one that is stored.
  const zones = new Set([...Intl.supportedValuesOf('timeZone'), 'UTC', props.defaultValue || 'UTC']);
  const data = [...zones].sort().map((zone) => ({ value: zone, label: zoneName(zone) }));
  return (
    <NativeSelect
      label={t('web.common.timeZone')}
      name="timeZone"
      data={none ? [{ value: '', label: none }, ...data] : data}
      {...props}
    />
  );
}

import './choices.css';
import { Radio } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly sideBySide?: boolean;
  readonly children: ReactNode;
}

/** Radio buttons, each in a box that can be pressed anywhere. */
export function Choices({ sideBySide, children, ...group }: Props): ReactNode {
  return (
    <Radio.Group {...group}>
      <div className="choices" data-side-by-side={sideBySide}>
        {children}
      </div>
    </Radio.Group>
  );
}

export function Choice({ value, children }: { value: string; children: ReactNode }): ReactNode {
  return (
    <label className="choice">
      <Radio value={value} size="xs" flex="none" />
      {children}
    </label>
  );
}

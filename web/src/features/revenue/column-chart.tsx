import './revenue.css';
import type { CSSProperties, ReactNode } from 'react';
import type { Part } from './period';

interface Props {
  readonly label: string;
  readonly columns: readonly (Part & { readonly amount: number })[];
  readonly write: (amount: number) => string;
}

/** One picture to a screen reader, so its table has to stand beside it. An amount below zero hangs from the axis. */
export function ColumnChart({ label, columns, write }: Props): ReactNode {
  const amounts = columns.map(({ amount }) => amount);
  const [top, bottom] = [Math.max(0, ...amounts), Math.min(0, ...amounts)];
  const percent = (amount: number): string => `${(100 * amount) / (top - bottom || 1)}%`;
  const box = (amount: number): CSSProperties => ({
    bottom: percent(Math.min(0, amount) - bottom),
    height: percent(Math.abs(amount)),
  });
  return (
    <div className="card column-chart" role="img" aria-label={label}>
      <div className="column-chart-scale">{write(top)}</div>
      <div className="column-chart-plot">
        <span className="column-chart-axis" style={{ bottom: percent(-bottom) }} />
        {columns.map(({ key, label: name, amount }) => (
          <div key={key} title={`${name} · ${write(amount)}`}>
            {amount !== 0 && <span data-below={amount < 0 || undefined} style={box(amount)} />}
          </div>
        ))}
      </div>
      {bottom < 0 && <div className="column-chart-scale">{write(bottom)}</div>}
      <div className="column-chart-ticks">
        {columns.map(({ key, tick }) => (
          <span key={key}>{tick}</span>
        ))}
      </div>
    </div>
  );
}

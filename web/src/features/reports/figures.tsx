import './reports.css';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../../ui/page';

export interface FigureRow {
  readonly key: string;
  readonly label: string;
  readonly cells: readonly string[];
  readonly total?: boolean;
  /** Drawn under the label, on one scale for the whole table: `part` solid, over a pale `whole`. */
  readonly bar?: { readonly part: number; readonly whole: number };
}

interface Props {
  readonly title: string;
  /** For a screen reader, to tell the table from the section around it. */
  readonly tableLabel: string;
  readonly note?: string;
  readonly columns: readonly string[];
  readonly lines: readonly FigureRow[];
}

/** A bar chart and its table in one, so that every bar stands beside its numbers. */
export function Figures({ title, tableLabel, note, columns, lines }: Props): ReactNode {
  const longest = Math.max(1, ...lines.flatMap(({ bar }) => (bar ? [bar.part, bar.whole] : [])));
  const width = (amount: number): { width: string } => ({ width: `${(100 * amount) / longest}%` });
  return (
    <Section title={title}>
      <div className="card figures" role="group" aria-label={tableLabel} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {columns.map((column, at) => (
                <th key={at} scope="col">
                  {column}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map(({ key, label, cells, total, bar }) => (
              <tr key={key} data-total={total}>
                <th scope="row">
                  {label}
                  {bar && (
                    <span className="bar" aria-hidden>
                      <span style={width(bar.whole)} />
                      <span style={width(bar.part)} />
                    </span>
                  )}
                </th>
                {cells.map((cell, at) => (
                  <td key={at}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {note && (
        <Text size="xs" c="dimmed">
          {note}
        </Text>
      )}
    </Section>
  );
}

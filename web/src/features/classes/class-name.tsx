import { Box } from '@mantine/core';
import type { ReactNode } from 'react';

/** With its type's color, which only helps the eye: the name says as much. */
export function ClassName({ color, children }: { color?: string; children: ReactNode }): ReactNode {
  return (
    <>
      {color && <Box component="span" display="inline-block" w={10} h={10} mr={8} bdrs="50%" bg={color} />}
      {children}
    </>
  );
}

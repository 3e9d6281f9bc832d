import { Box } from '@mantine/core';
import type { ReactNode } from 'react';

/** A class type's color, before its name. It only helps the eye: the name says as much. */
export function ColorDot({ color }: { color?: string }): ReactNode {
  return color && <Box component="span" display="inline-block" w={10} h={10} mr={8} bdrs="50%" bg={color} />;
}

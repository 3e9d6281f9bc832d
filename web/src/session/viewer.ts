import { createContext, use } from 'react';
import type { Schemas, User } from '../api/client';

export interface Viewer {
  readonly me: User;
  readonly studio: Schemas['Studio'];
  readonly isAdmin: boolean;
  readonly isTrainer: boolean;
}

export const ViewerContext = createContext<Viewer | undefined>(undefined);

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  // eslint-disable-next-line spotter/no-literal-text -- Only a programmer can cause this.
  if (!viewer) throw new Error('A public screen has no viewer.');
  return viewer;
}

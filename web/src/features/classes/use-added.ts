import { useRef } from 'react';
import { api, bodyOf, type Schemas } from '../../api/client';

interface Added {
  readonly classType: (body: Schemas['AddClassTypeRequest']) => Promise<string>;
  readonly room: (body: Schemas['AddRoomRequest']) => Promise<string>;
}

/**
 * Adds the class type or the room that a new class needs, and gives its uuid.
 * The class may then be refused, so a second try changes what the first added.
 */
export function useAdded(): Added {
  const classType = useRef<string>(undefined);
  const room = useRef<string>(undefined);
  return {
    classType: async (body) => {
      const uuid = classType.current;
      if (uuid) await api.PATCH('/class-types/{uuid}', { params: { path: { uuid } }, body });
      return (classType.current ??= (await bodyOf(api.POST('/class-types', { body }))).uuid);
    },
    room: async (body) => {
      const uuid = room.current;
      if (uuid) await api.PATCH('/rooms/{uuid}', { params: { path: { uuid } }, body });
      return (room.current ??= (await bodyOf(api.POST('/rooms', { body }))).uuid);
    },
  };
}

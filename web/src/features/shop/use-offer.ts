import { useViewer } from '../../session/viewer';
import { type Need, usePacksFor } from './use-packs';
import { type Purchase, usePurchase } from './use-purchase';

/** The purchase that would meet `need`, if there is a need and a pack for it. An admin adds credits instead. */
export function useOffer(need: Need | undefined): Purchase | undefined {
  const wanted = !useViewer().isAdmin && need !== undefined;
  const packs = usePacksFor(need, wanted);
  return usePurchase({ ...need, packs: wanted ? packs : undefined });
}

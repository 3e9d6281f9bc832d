import { shopSettings } from '../../../domain/studio/shop-settings.js';
import {
  DEFAULT_SETTINGS,
  Studio,
  type StudioRepository,
  type StudioState,
} from '../../../domain/studio/studio.js';
import type { ChangeSet } from '../change-set.js';
import { studioTable, THE_STUDIO } from './studio.table.js';

export class StoredStudio implements StudioRepository {
  constructor(private readonly changes: ChangeSet) {}

  async settings(): Promise<StudioState> {
    return (await this.changes.readUnchecked(studioTable, [THE_STUDIO]))[0] ?? DEFAULT_SETTINGS;
  }

  async update(change: (studio: Studio) => void): Promise<void> {
    const row = await this.changes.read(studioTable, THE_STUDIO);
    const studio = new Studio(row ?? DEFAULT_SETTINGS);
    change(studio);
    if (studio.events.length === 0) return;
    this.changes.put(studioTable, { ...studio.settings, closedTimes: row?.closedTimes, id: THE_STUDIO });
    this.changes.record(studio.events);
  }

  async fixCurrency(): Promise<void> {
    const settings = await this.settings();
    if (settings.isCurrencyFixed) return;
    const { currency } = shopSettings(settings);
    this.changes.put(studioTable, { ...settings, currency, isCurrencyFixed: true, id: THE_STUDIO });
  }
}

import { type Currency, validCurrency } from '../currency.js';
import { invalidField } from '../errors.js';
import { lengthOf, validName, validPercent } from '../limits.js';

/** What applies until an admin says otherwise. */
const DEFAULT_SHOP = { currency: 'EUR', pricesIncludeTax: true, taxRate: 0, trainersSell: false };

export interface ShopSettings {
  readonly currency: Currency;
  readonly pricesIncludeTax: boolean;
  /** For products that have none of their own. */
  readonly taxRate: number;
  readonly trainersSell: boolean;
  /** These three are printed on receipts. */
  readonly legalName?: string;
  readonly address?: string;
  readonly taxNumber?: string;
  /** Shown to those who pay by transfer. */
  readonly bankDetails?: string;
}

export const SELLER_LIMITS = { taxNumber: 60, address: 300, bankDetails: 300 } as const;

export function shopSettings(stored: Partial<ShopSettings>): ShopSettings {
  const { legalName, address, taxNumber, bankDetails } = stored;
  return {
    currency: stored.currency ?? DEFAULT_SHOP.currency,
    pricesIncludeTax: stored.pricesIncludeTax ?? DEFAULT_SHOP.pricesIncludeTax,
    taxRate: stored.taxRate ?? DEFAULT_SHOP.taxRate,
    trainersSell: stored.trainersSell ?? DEFAULT_SHOP.trainersSell,
    legalName,
    address,
    taxNumber,
    bankDetails,
  };
}

/** Text that is blank counts as unset. */
export function validShopSettings(settings: ShopSettings): ShopSettings {
  const { currency, taxRate, legalName, taxNumber, address, bankDetails } = settings;
  return {
    ...settings,
    currency: validCurrency('currency', currency),
    taxRate: validPercent('taxRate', taxRate),
    legalName: legalName?.trim() ? validName('legalName', legalName) : undefined,
    taxNumber: taxNumber?.trim() ? validName('taxNumber', taxNumber, SELLER_LIMITS.taxNumber) : undefined,
    address: validLines('address', address),
    bankDetails: validLines('bankDetails', bankDetails),
  };
}

function validLines(field: 'address' | 'bankDetails', text = ''): string | undefined {
  const maximum = SELLER_LIMITS[field];
  if (lengthOf(text) > maximum) throw invalidField('error.field.tooLong', { field, maximum });
  const filled = text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  return filled.map((line) => validName(field, line, maximum)).join('\n') || undefined;
}

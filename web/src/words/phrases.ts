import { t } from './translate';

/** A label that stands alone. Within a sentence, the plural belongs in that sentence's own entry. */
export const credits = (count: number): string => t('web.common.creditCount', { count });

export const price = (count: number): string => (count === 0 ? t('web.common.free') : credits(count));

/** Its "and" is a word, so it follows the catalog's language and not the browser's. */
const LIST = new Intl.ListFormat('en');

export const list = (items: readonly string[]): string => LIST.format(items);

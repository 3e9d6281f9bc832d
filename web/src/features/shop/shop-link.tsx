import { Button, type ButtonProps } from '@mantine/core';
import { IconShoppingBag } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useShop } from '../../money/use-shop';
import { t } from '../../words/translate';

/** Nothing, in a studio that sells nothing. */
export function ShopLink({
  label = t('web.shop.buyCredits'),
  ...look
}: ButtonProps & { label?: string }): ReactNode {
  if (!useShop().data?.isOpen) return null;
  return (
    <Button {...look} component={Link} to="/shop" leftSection={<IconShoppingBag size={18} />}>
      {label}
    </Button>
  );
}

/** What to do about a balance of 0. */
export function useNoCreditsHint(): string {
  const { data, error } = useShop();
  if (data?.isOpen) return t('web.shop.noCreditsHint');
  return data || error ? t('web.credits.emptyHint') : '';
}

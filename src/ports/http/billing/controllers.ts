import { CreditsController } from './credits.controller.js';
import { OrdersController } from './orders.controller.js';
import { ReceiptsController } from './receipts.controller.js';
import { ShopController } from './shop.controller.js';
import { StripeController } from './stripe.controller.js';

export const BILLING_CONTROLLERS = [
  CreditsController,
  ShopController,
  OrdersController,
  ReceiptsController,
  StripeController,
];

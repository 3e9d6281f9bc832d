import { ok } from './client.js';
import { openFakeStripe } from './fake-stripe.js';
import { addProduct } from './shop.js';
import { openStudio } from './studio.js';

/** `openStudio`, connected to a fake Stripe that shares its clock, and with ten classes on sale for €120. */
export async function openStripeStudio({ env = {}, ...options } = {}) {
  const stripe = await openFakeStripe();
  const scene = await openStudio({ ...options, env: { ...stripe.env, ...env } });
  stripe.now = () => scene.clock.now();
  const productUuid = await addProduct(scene.admin);

  const order = (buyer, details = {}) => buyer.post('/orders', { productUuid, method: 'online', ...details });
  const check = ({ uuid }) => ok(scene.admin.post(`/orders/${uuid}/check`));
  /** Orders, pays and comes back. Gives the order. */
  const buy = async (buyer, details = {}) => {
    const placed = await ok(order(buyer, details));
    stripe.pay(placed);
    return check(placed);
  };
  return { ...scene, stripe, productUuid, order, check, buy };
}

import { isUpcoming } from '../model/calendar.js';
import { leftOf } from '../model/refunds.js';
import { DAY } from '../model/time.js';
import { dateOf, Maker } from './maker.js';

const CODES = ['SPRING', 'Spring', 'FRIEND', 'STAFF', 'OPEN-DAY'];

export class Billing extends Maker {
  adjustCredits() {
    const { random } = this;
    const amount = random.pick([-3, -1, -1, 0, 1, 1, 2, 2, 3, 3, 5, 5, 8, 8, 12, 10_001]);
    const expiresAt = this.pick.time() + random.pick([0, 0, 0, 7, 30]) * DAY;
    const expiry =
      random.chance(amount > 0 ? 65 : 5) && random.pick([{ expiresAt }, { expiresOn: dateOf(expiresAt) }]);
    const form = { amount, ...expiry, note: this.name('grant') };
    return {
      by: this.pick.staff(),
      person: this.pick.person('attendee'),
      key: random.maybe(50, this.name('key')),
      form,
    };
  }

  addProduct() {
    if (this.model.products.size >= 6) return undefined;
    const { random } = this;
    const form = {
      name: this.name('pack'),
      credits: random.pick([1, 2, 3, 3, 7, 10]),
      ...this.#terms(),
      oncePerPerson: random.chance(25),
      public: random.chance(85),
    };
    return { by: this.pick.admin(), covers: this.#covers(), form };
  }

  /** An order reads its product unchecked, so beside a change it may get the old terms and yet the later receipt. */
  changeProduct() {
    const { random } = this;
    const product = this.pick.record('products');
    const form = random.pick([
      this.#terms(),
      { active: random.chance(70) },
      { oncePerPerson: random.chance(40) },
    ]);
    return (
      product && { by: this.pick.admin(), product: product.id, covers: this.#covers(), form, alone: true }
    );
  }

  changeShop() {
    const { random } = this;
    const form = random.pick([
      { taxRate: random.pick([0, 7, 19, 8.875]) },
      { pricesIncludeTax: random.chance(50) },
      { trainersSell: random.chance(60) },
      { currency: random.pick(['EUR', 'JPY']) },
    ]);
    return { by: this.pick.admin(), form, alone: true };
  }

  addCode() {
    const { random } = this;
    const form = {
      code: random.pick(CODES),
      ...random.pick([
        { percent: 10 },
        { percent: 33.3 },
        { percent: 100 },
        { amount: 500 },
        { amount: 2000 },
      ]),
      maxUses: random.maybe(60, 1 + random.below(3)),
      expiresOn: random.maybe(30, dateOf(this.pick.time())),
    };
    const product = random.maybe(25, this.pick.record('products')?.id);
    return { by: this.pick.admin(), product, form };
  }

  deleteCode() {
    const code = this.pick.record('codes', ({ active }) => active);
    return code && { by: this.pick.admin(), code: code.id };
  }

  placeOrder() {
    const { random } = this;
    const product = this.pick.record('products', ({ active }) => active)?.id;
    if (!product) return undefined;
    const buyer = this.pick.person('attendee');
    const byStaff = random.chance(55);
    const by = byStaff
      ? this.pick.staff(random.maybe(25, this.pick.person('trainer')))
      : this.pick.usually(buyer);
    const method = random.chance(byStaff ? 80 : 5) ? random.pick(['cash', 'card']) : 'transfer';
    const text = this.pick.record('codes', ({ active }) => active)?.text ?? 'none';
    const code = random.maybe(25, random.chance(50) ? text.toLowerCase() : text);
    // Of two keys in doubt, the store would not show which one was used. So a request has only one, and one sender.
    const mayHaveKey = by === (method === 'transfer' ? buyer : 'apiKey');
    return {
      by,
      product,
      person: random.maybe(byStaff ? 97 : 5, buyer),
      key: random.maybe(mayHaveKey ? 40 : 0, `order ${buyer} ${product} ${method} ${code?.toUpperCase()}`),
      form: { method, code },
    };
  }

  /** The booking is tried before the order's commit and made after it, so this runs alone. */
  buyAndBook() {
    const order = this.placeOrder();
    if (!order) return undefined;
    const buyer = order.person ?? order.by;
    const isOpen = ({ time, trainer }) => this.model.now < time && trainer !== buyer;
    const groupClass = this.random.maybe(70, this.pick.groupClass(isOpen)?.id);
    if (groupClass) return { ...order, key: undefined, groupClass, alone: true };
    const trainer = this.pick.person('trainer');
    const type = this.random.maybe(40, this.pick.record('types', ({ active }) => active)?.id);
    const book = { time: this.pick.slot(trainer), notes: this.name('t') };
    return { ...order, key: undefined, trainer, type, form: { ...order.form, book }, alone: true };
  }

  markPaid() {
    const order = this.#order(this.random.pick(['pending', 'pending', 'pending', 'canceled']));
    const form = { method: this.random.maybe(25, 'cash') };
    return order && { by: this.pick.staff(), order: order.id, form, alone: Boolean(order.booking) };
  }

  cancelOrder() {
    const order = this.#order('pending');
    const by = order && (this.random.chance(60) ? this.pick.usually(order.person) : this.pick.staff());
    return order && { by, order: order.id };
  }

  /** The worker's job, which ends a transfer that has lapsed. */
  settleOrder() {
    const [oldest] = this.model.all('orders', ({ status }) => status === 'pending');
    return oldest && { by: 'system', order: oldest.id };
  }

  refundOrder() {
    const { random } = this;
    const booked = this.model
      .all('trainings', (each) => isUpcoming(this.model, each))
      .flatMap(({ paid }) => paid.map(({ order }) => order));
    const isWanted = random.chance(50) ? ({ id }) => booked.includes(id) : () => true;
    const order = this.pick.record('orders', (each) => leftOf(each) > 0 && isWanted(each));
    if (!order) return undefined;
    const left = leftOf(order);
    const wish = random.pick([
      {},
      {},
      { credits: random.below(3) },
      { amount: left },
      { amount: left, credits: 0 },
      { amount: random.pick([0, 1, 333, left + 1]), credits: random.maybe(60, random.below(4)) },
    ]);
    return {
      by: this.pick.staff(),
      order: order.id,
      key: random.maybe(35, this.name('key')),
      form: { ...wish, cancelTrainings: random.maybe(50), note: this.name('refund') },
    };
  }

  #order(status) {
    return this.pick.record('orders', (order) => order.status === status);
  }

  #terms() {
    const { random } = this;
    return {
      price: random.pick([0, 999, 1500, 1500, 10_001, 12_000, 12_000]),
      taxRate: random.maybe(40, random.pick([0, 7, 8.875, 25])),
      validDays: random.maybe(70, random.pick([1, 3, 10, 10, 40, 90])),
    };
  }

  #covers() {
    const types = [...this.model.types.keys(), ...this.model.classTypes.keys()];
    const [one, another] = [this.random.pick(types), this.random.pick(types)];
    return this.random.pick([undefined, undefined, ['classes'], ['trainings'], [one], ['classes', another]]);
  }
}

import { Customer, type CustomerRepository, newCustomer } from '../../../domain/billing/order/customer.js';
import {
  codeKey,
  DiscountCode,
  type DiscountCodeRepository,
} from '../../../domain/billing/shop/discount-code.js';
import { Product, type ProductRepository, type ProductState } from '../../../domain/billing/shop/product.js';
import { conflict, notFound } from '../../../domain/errors.js';
import type { ChangeSet } from '../change-set.js';
import { codeClaimsTable, customersTable, discountCodesTable, productsTable } from './shop.table.js';

export class StoredProducts implements ProductRepository {
  constructor(private readonly changes: ChangeSet) {}

  add(product: Product): void {
    this.changes.put(productsTable, product.state);
    this.changes.record(product.events);
  }

  /** Unchecked, or all its orders would collide on it. */
  async get(uuid: string): Promise<ProductState> {
    const [row] = await this.changes.readUnchecked(productsTable, [uuid]);
    if (!row) throw notFound('product');
    return row;
  }

  async update(uuid: string, change: (product: Product) => void): Promise<void> {
    await this.changes.read(productsTable, uuid);
    const product = Product.restore(await this.get(uuid));
    change(product);
    this.add(product);
  }
}

export class StoredDiscountCodes implements DiscountCodeRepository {
  constructor(private readonly changes: ChangeSet) {}

  async add(code: DiscountCode): Promise<void> {
    const { uuid, code: text } = code.state;
    if (await this.uuidOf(text))
      throw conflict('code-taken', 'error.code.taken').withDetails({ field: 'code' });
    this.changes.put(codeClaimsTable, { code: codeKey(text) as string, codeUuid: uuid });
    this.#save(code);
  }

  async uuidOf(code: string): Promise<string | undefined> {
    const key = codeKey(code);
    return key && (await this.changes.read(codeClaimsTable, key))?.codeUuid;
  }

  async update<T>(uuid: string, change: (code: DiscountCode) => T): Promise<T> {
    const row = await this.changes.read(discountCodesTable, uuid);
    if (!row) throw notFound('discount-code');
    const code = DiscountCode.restore(row);
    const result = change(code);
    if (row.active && !code.state.active)
      await this.changes.remove(codeClaimsTable, codeKey(row.code) as string);
    this.#save(code);
    return result;
  }

  #save(code: DiscountCode): void {
    this.changes.put(discountCodesTable, code.state);
    this.changes.record(code.events);
  }
}

export class StoredCustomers implements CustomerRepository {
  constructor(private readonly changes: ChangeSet) {}

  async update<T>(userUuid: string, change: (customer: Customer) => T | Promise<T>): Promise<T> {
    const before = (await this.changes.read(customersTable, userUuid)) ?? newCustomer(userUuid);
    const customer = new Customer(before);
    const result = await change(customer);
    if (customer.state !== before) this.changes.put(customersTable, customer.state);
    return result;
  }
}

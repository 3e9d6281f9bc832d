import { ApiSchema } from '@nestjs/swagger';
import { MAX_COVERS } from '../../../domain/billing/credits/coverage.js';
import { PRODUCT_BOUNDS, PRODUCT_KINDS } from '../../../domain/billing/shop/product.js';
import { MAX_NAME_LENGTH, MAX_NOTE_LENGTH, PERCENT_BOUNDS } from '../../../domain/limits.js';
import { ChangesTo, Field } from '../schema/field.js';
import { PageAnswer, PageQuery } from '../schema/paging.js';

export const MINOR_UNITS = 'In the minor units of the currency, such as cents.';

const DESCRIPTION = {
  optional: true,
  maxLength: MAX_NOTE_LENGTH,
  example: 'For any class on the timetable.',
};
const TAX_RATE = {
  optional: true,
  ...PERCENT_BOUNDS,
  description: "A percentage with up to four decimals. Unset, the studio's applies.",
  example: 19,
};
const VALID_DAYS = {
  optional: true,
  ...PRODUCT_BOUNDS.validDays,
  description: 'The day of payment is the first. Unset, the credits never expire.',
  example: 90,
};
export const COVERS = {
  optional: true,
  many: true,
  maxItems: MAX_COVERS,
  description:
    '`trainings`, `classes`, or uuids of training types and class types. Unset, it pays for everything.',
  example: ['classes'],
};

class ProductBasics {
  @Field.oneOf(PRODUCT_KINDS)
  kind!: 'pack';

  @Field.text({ maxLength: MAX_NAME_LENGTH, example: '10 classes' })
  name!: string;

  @Field.integer({ ...PRODUCT_BOUNDS.price, description: MINOR_UNITS, example: 12_000 })
  price!: number;

  @Field.integer({ ...PRODUCT_BOUNDS.credits, example: 10 })
  credits!: number;
}

export class AddProductRequest extends ProductBasics {
  @Field.text({ ...DESCRIPTION, nullable: true })
  description?: string | null;

  @Field.number({ ...TAX_RATE, nullable: true })
  taxRate?: number | null;

  @Field.integer({ ...VALID_DAYS, nullable: true })
  validDays?: number | null;

  @Field.text({ ...COVERS, nullable: true })
  covers?: string[] | null;

  @Field.boolean({ optional: true, description: 'False by default.' })
  oncePerPerson?: boolean;

  @Field.boolean({ optional: true, description: 'True by default. Only staff sell a product that is not.' })
  public?: boolean;

  @Field.boolean({ optional: true, description: 'False retires it.' })
  active?: boolean;
}

export class ChangeProductRequest extends ChangesTo(AddProductRequest) {}

@ApiSchema({ name: 'Product' })
export class ProductAnswer extends ProductBasics {
  @Field.uuid()
  uuid!: string;

  @Field.text(DESCRIPTION)
  description?: string;

  @Field.number(TAX_RATE)
  taxRate?: number;

  @Field.integer(VALID_DAYS)
  validDays?: number;

  @Field.text(COVERS)
  covers?: readonly string[];

  @Field.boolean()
  oncePerPerson!: boolean;

  @Field.boolean()
  public!: boolean;

  @Field.boolean()
  active!: boolean;

  @Field.integer({
    description: 'What a buyer pays: `price`, with the tax if that is added.',
    example: 12_000,
  })
  total!: number;

  @Field.boolean({
    optional: true,
    description: 'It is sold once a person, and the buyer has had or ordered it.',
  })
  alreadyBought?: boolean;
}

export class ProductsQuery extends PageQuery {
  @Field.uuid({
    optional: true,
    description: 'The buyer that `alreadyBought` is about. By default, the caller.',
  })
  userUuid?: string;
}

@ApiSchema({ name: 'Products' })
export class ProductsAnswer extends PageAnswer {
  @Field.object(ProductAnswer, { many: true, description: 'Oldest first.' })
  products!: readonly ProductAnswer[];
}

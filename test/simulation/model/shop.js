import { forAdmins } from './studio.js';

const given = (form) => Object.fromEntries(Object.entries(form).filter(([, value]) => value !== undefined));

export const codeSpelled = (studio, text) =>
  studio.all('codes', (code) => code.active && code.text === text.toUpperCase())[0];

export const SHOP_RULES = {
  changeShop: forAdmins(({ studio, refuse }, { form }) => {
    const { currency = studio.policy.currency } = form;
    refuse('currency-fixed', studio.orders.size > 0 && currency !== studio.policy.currency);
    studio.put('settings', 'studio', form);
  }),

  addProduct: forAdmins(({ studio }, { form, covers }) =>
    studio.add('products', form.name, { ...form, covers, active: true }),
  ),

  changeProduct: forAdmins(({ studio }, { product, form, covers }) => {
    studio.put('products', product, given({ ...form, covers }));
  }),

  addCode: forAdmins(({ studio, refuse }, { product, form }) => {
    const text = form.code.toUpperCase();
    refuse('code-taken', Boolean(codeSpelled(studio, text)));
    return studio.add('codes', text, { ...form, text, product, active: true });
  }),

  deleteCode: forAdmins(({ studio, refuse }, { code }) => {
    refuse('discount-code-not-found', !studio.codes.get(code).active);
    studio.put('codes', code, { active: false });
  }),
};

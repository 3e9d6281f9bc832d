import { IcuTranslator } from '../../src/adapters/icu-translator.js';

const translator = new IcuTranslator();

/** What a message says. Nothing, where there is none. */
export const english = (message) => message && translator.text(message);

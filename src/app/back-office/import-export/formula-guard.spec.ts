import fc from 'fast-check';
import { guarded, unguarded } from './formula-guard.js';

const texts = fc.string({ unit: fc.constantFrom(...'=+-@\'";\t\r\n a') });

it('leaves nothing that starts a formula, even where semicolons part cells', () => {
  fc.assert(
    fc.property(texts, (text) => !/(^|;)["\s]*[=+\-@]/.test(guarded(text))),
    { seed: 1, numRuns: 2000 },
  );
});

it('can always be undone', () => {
  fc.assert(
    fc.property(texts, (text) => unguarded(guarded(text)) === text),
    { seed: 1, numRuns: 2000 },
  );
});

it.each(["'t Hart", 'Anne-Marie', 'a@example.com'])('leaves %s as it is', (text) => {
  expect([guarded(text), unguarded(text)]).toEqual([text, text]);
});

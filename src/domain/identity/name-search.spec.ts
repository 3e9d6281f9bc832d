import { foldName, hasWords, searchWords } from './name-search.js';

it.each([
  [
    'Ana de la Cruz',
    ['Cruz', 'cru', 'Ana Cruz', 'cruz, ana', 'la de', ' A  C '],
    ['ruz', 'Ana Cruzz', 'Ana Ana'],
  ],
  ['Émile Zola', ['Emile', 'ÉMI', 'e\u0301mile'], ['mile']],
  ['Emile Zola', ['Émile'], []],
  ['Łukasz Søren Weiß', ['lukasz', 'soren', 'weiss', 'WEIẞ'], []],
  ['İpek Yıldız', ['ipek', 'YILDIZ'], []],
  ['Nguyễn Đức', ['duc nguyen'], []],
  ['Οδυσσέας', ['ΟΔΥΣΣΕΑΣ', 'οδυς'], []],
  ['Mary-Jane O’Brien', ['jane', 'mary-jane', "o'brien", 'obrien', 'brien'], ['ane']],
  ['Anabel Anders', ['an ana', 'ana an'], ['ana ana']],
])('%s is found by %j, and not by %j', (name, finding, missing) => {
  const found = [...finding, ...missing].filter((search) => hasWords(name, searchWords(search)));
  expect(found).toEqual(finding);
});

it('sorts a letter with an accent beside the plain one', () => {
  const names = ['Zoe', 'Émile', 'fay', 'Øystein', 'Ed', 'Pia'];
  expect(names.sort((a, b) => (foldName(a) < foldName(b) ? -1 : 1))).toEqual([
    'Ed',
    'Émile',
    'fay',
    'Øystein',
    'Pia',
    'Zoe',
  ]);
});

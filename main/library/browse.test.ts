import { expect, it } from 'vitest';
import { finding, open, origin, page, statements } from '../testing/library-findings.ts';
import { entriesAround } from './browse.ts';

async function holding(...keys) {
  const opened = await open();
  opened.library.keep(
    keys.map((key) => (typeof key === 'string' ? finding(key) : key)),
    origin,
    null,
  );
  return opened;
}

it('searches statements, names and origins for the very text', async () => {
  const [rev, odd] = ['rev (rev xs)', `n % m_' = "a" OR *`];
  const { library } = await holding(rev, odd);
  library.annotate(1, { name: 'Involution' });
  const found = (text) => statements(library, { text });
  for (const text of ['REV (', '(', 'involution', 'Vo']) expect(found(text)).toEqual([rev]);
  for (const text of ['%', '"', '"a" OR *', "_' ="]) expect(found(text)).toEqual([odd]);
  for (const text of ["' OR 1 --", 'rev OR n', 'statement:rev', 'rev*', 'rev\0', '\0'])
    expect(found(text)).toEqual([]);
  expect(found('lists.hs')).toEqual([odd, rev]);
  library.annotate(1, { name: null });
  expect([found('involution'), found('Vo')]).toEqual([[], []]);
});

it('searches for whole functions and operators, all of which must occur', async () => {
  const all = ['rev (xs ++ ys)', 'L.reverse xs', 'x `elem` rev xs', 'rev ) cannot be parsed'];
  const { library } = await holding(...all);
  const found = (text) => statements(library, { by: 'function', text }).map((one) => all.indexOf(one));
  expect(['rev', 'reverse', '(++) rev', 'elem', '+', 'Rev', '('].map(found)).toEqual([
    [3, 2, 0],
    [1],
    [0],
    [2],
    [],
    [],
    [],
  ]);
});

it.each([
  ['rev (_ ++ _)', 'rev (xs ++ ys) = rev ys ++ rev xs', 'rev xs ++ ys = qrev xs ys'],
  ['rev (_ ++ _)', '(= (rev (++ xs ys)) zs)', '(= (++ (rev xs) ys) zs)'],
  ['rev (_ @ _)', '⟦P x; ∀y∈set ys. Q y⟧ ⟹ rev (xs @ ys) = zs', 'rev (x # xs @ ys) = zs'],
  ['?x + ?x', 'double (f n) = f n + f n', 'f n + f m = k'],
  ['?x ++ _ = ?x', 'xs ++ [] = xs', 'xs ++ [] = ys'],
  ['_ + _ * _', 'a + b * c = d', '(a + b) * c = d'],
  ['(_ - _) - _', 'a - b - c = d', 'a - (b - c) = d'],
  ['_ : _ : _', 'f (a : b : cs)', 'f ((a : b) : cs)'],
  ['_ ==> sorted _', 'sorted xs ==> sorted (insert x xs)', 'sorted xs ==> x <= y'],
  ['_ = _ ∧ _', 'a = b ∧ ¬ c', 'a = (b ∧ c)'],
  ['∀x. _ ⟶ _ = _', '∀y. p y ⟶ s y = t ⟹ q', '∀y. p y ⟹ r ⟶ s y = t'],
  ['[_ ..]', 'elem c [Red ..]', 'elem c [Red .. Blue]'],
  ['map (_ . _)', 'map (f . g) xs = ys', 'map f (g xs) = ys'],
  ['?f (?f _)', 'rev (rev xs) = xs', 'rev (sort xs) = ys'],
  ['elem _ [_]', 'x `elem` [y]', 'x `elem` ys'],
  ['_ div 2', 'n div 2 ≤ n', 'n div 3 ≤ n'],
  ['f (g _)', 'h (\\x -> if p x then f (g x) else -1) = y', 'h (\\x -> f x) = g y'],
])('finds %s in %s, and not in %s', async (text, match, other) => {
  const { library } = await holding(match, other);
  expect(statements(library, { by: 'pattern', text })).toEqual([match]);
});

it('says what is wrong with a pattern', async () => {
  const { library } = await holding();
  const search = (text) => () => page(library, { by: 'pattern', text });
  expect(search('rev (_')).toThrow('This is not a pattern: "(" is not closed.');
  expect(search('rev _)')).toThrow('")" closes nothing');
  expect(search('_ ++')).toThrow('a term is missing after "++"');
  expect(search('++ _')).toThrow('a term is missing before "++"');
  expect(search('('.repeat(900))).toThrow('nested too deeply');
});

it('sorts, filters and pages, with a search or without', async () => {
  const { library } = await holding('f b', 'f c', 'f a');
  library.countUse('f c');
  library.annotate(1, { starred: true });
  for (const search of [{}, { text: 'f' }, { by: 'pattern', text: '_ _' }]) {
    const found = (query) => statements(library, { ...search, ...query }).join();
    expect(found({ order: 'newest' })).toBe('f a,f c,f b');
    expect(found({ order: 'used' })).toBe('f c,f a,f b');
    expect(found({ order: 'statement', offset: 1, limit: 1 })).toBe('f b');
    expect(page(library, { ...search, starred: true })).toMatchObject({
      entries: [{ id: 1 }],
      total: 1,
      size: 3,
    });
  }
});

it('stops at the newest 2,000 matches, says so, and still finds an older star', async () => {
  const { library } = await holding(...Array.from({ length: 2001 }, (_, n) => `rev x${n}`));
  library.annotate(1, { starred: true });
  expect(page(library, { text: 'rev', limit: 1 })).toMatchObject({ total: 2000, isCapped: true, size: 2001 });
  expect(page(library, { limit: 1 })).toMatchObject({ total: 2001, isCapped: false });
  expect(statements(library, { text: 'rev', starred: true })).toEqual(['rev x0']);
});

it('finds what an entry uses and what uses it, and not its siblings', async () => {
  const citing = (key, ...cites) => finding(key, { cites });
  const { library } = await holding(
    'a',
    citing('b', 'a'),
    citing('c', 'b'),
    citing('d', 'c', 'a'),
    citing('e', 'b'),
  );
  const around = () => library.read((sql) => entriesAround(sql, 3));
  expect(around()).toEqual({ ids: [3, 2, 4, 1], isCapped: false });
  library.keep(
    Array.from({ length: 70 }, (_, n) => citing(`user ${n}`, 'c')),
    origin,
    null,
  );
  expect(around()).toMatchObject({ ids: { length: 60 }, isCapped: true });
});

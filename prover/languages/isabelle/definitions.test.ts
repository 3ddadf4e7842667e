import { describe, expect, it } from 'vitest';
import { complaints, statuses, verdicts } from './testing.ts';

/** Each formula is a lemma. One that begins with `!!!` is false. */
function decides(definitions, ...formulas) {
  const lemmas = formulas.map((formula) => `lemma "${formula.replace('!!!', '')}" sorry`);
  expect(complaints(definitions).filter((each) => !each.includes('has no “end”'))).toEqual([]);
  const text = [definitions, ...lemmas].join('\n');
  expect(statuses(text)).toEqual(
    formulas.map((formula) => (formula.startsWith('!!!') ? 'refuted' : 'proved')),
  );
}

describe('definitions', () => {
  it('datatypes with selectors, tests and function arguments', () =>
    decides(
      `datatype 'a box = is_empty: Empty | Full (item: 'a) (next_: "nat ⇒ 'a box")`,
      '¬ is_empty b ⟹ Full (item b) (next_ b) = b',
      '!!!is_empty b',
    ));
  it('mutual datatypes, of which one claim needs the other', () =>
    decides(
      `datatype t = Leaf | Node f and f = Nil' | Cons' t f
       primrec flip and flips where "flip Leaf = Leaf" | "flip (Node f) = Node (flips f)"
       | "flips Nil' = Nil'" | "flips (Cons' t f) = Cons' (flip t) (flips f)"`,
      'flip t = t ∧ flips f = f',
      'flip t = t',
    ));
  it('synonyms, definitions and abbreviations', () =>
    decides(
      `type_synonym 'a twin = "'a × 'a"
       definition turn :: "'a twin ⇒ 'a twin" where "turn p = (snd p, fst p)"
       definition "double (n::nat) ≡ n + n"
       abbreviation thrice ("_‼" [999] 999) where "thrice n ≡ double n + n"`,
      'turn (turn p) = p',
      'n‼ = 3 * n',
      '!!!turn p = p',
    ));
  it('of 2000, where a numeral is natural', () =>
    decides(
      `theory T = Main:
       types pair = "nat * nat"
       consts value :: "nat => nat" gap :: "pair => nat" both :: "[bool, bool] => bool"
       primrec "value 0 = 1" "value (Suc n) = 2 * value n";
       recdef gap "measure (%(a, b). b - a)" "gap (a, b) = (if a < b then Suc (gap (a + 1, b)) else 0)"
       defs both_def: "both p q == p & q"
       constdefs one :: nat "one == 1"`,
      '0 <= x',
      '0 < value n',
      'gap (a, b) = b - a',
      'both p p = p & one = 1',
    ));
  it('equations apply in order, and a missing one has no particular value', () => {
    const text = `fun f :: "nat ⇒ nat" where "f 1 = 5" | "f (Suc n) = n"
      lemma "f 1 = 5 ∧ f 2 = 1" oops lemma "f 0 = 0" oops lemma "f 0 ≠ 0" oops lemma "f 0 = hd []" oops`;
    expect(statuses(text)).toEqual(['proved', 'unknown', 'unknown', 'unknown']);
  });
  it('a constant that is only declared may be anything, unless an axiom may speak of it', () => {
    const text = 'consts limit :: nat\nlemma "limit = 3" oops';
    expect([statuses(text), statuses(`${text}\nspecification (limit) "limit = 3" sorry`)]).toEqual([
      ['refuted'],
      ['unknown'],
    ]);
  });
});

describe('a function', () => {
  const TOTAL = 'sorry termination sorry';
  it('with n + k and k * n patterns', () =>
    decides(
      `function thirds :: "nat ⇒ nat" where "n < 3 ⟹ thirds n = 0" | "thirds (n + 3) = Suc (thirds n)" ${TOTAL}
       function rest :: "nat ⇒ nat" where "rest (3 * n) = 0" | "rest (3 * n + 1) = 1" | "rest (3 * n + 2) = 2" ${TOTAL}`,
      'thirds n = n div 3',
      'rest n = n mod 3',
    ));
  it('with strings and conditions', () =>
    decides(
      `function hi :: "string ⇒ bool" where "hi ''hello'' = True" | "s ≠ ''hello'' ⟹ hi s = False" ${TOTAL}`,
      'hi s ⟹ length s = 5',
      '!!!¬ hi s',
    ));
  it('whose run is long is not taken for a loop', () =>
    decides(
      `fun hyper :: "nat ⇒ nat ⇒ nat" where "hyper 0 n = n + 2" | "hyper (Suc k) 0 = hyper k 1"
       | "hyper (Suc k) (Suc n) = hyper k (hyper (Suc k) n)"`,
      'n < hyper k n',
    ));
  it('terminates by the measure that its proof names', () => {
    const define = (
      proof,
    ) => `function up :: "nat ⇒ nat ⇒ nat" where "up a b = (if a * a + 2 * b > 50 then 0 else if even a then up (a + 1) b else up (a + 1) (b + 1))"
      sorry termination ${proof} lemma "up a b = 0" oops`;
    expect(statuses(define('by (relation "measure (λ(a, b). 51 - a)") auto'))).toEqual(['proved']);
  });
  it('recurs under map', () =>
    decides(
      `datatype rose = Rose "rose list"
       fun nodes :: "rose ⇒ nat" where "nodes (Rose ts) = Suc (sum_list (map nodes ts))"`,
      '0 < nodes t',
    ));
  it("recurs under a function by the theory's own congruence rule", () => {
    const define = (
      mark,
    ) => `fun below :: "(nat ⇒ nat) ⇒ nat ⇒ nat" where "below f 0 = 0" | "below f (Suc k) = f k + below f k"
      lemma [${mark}]: "m = n ⟹ (⋀k. k < n ⟹ f k = g k) ⟹ below f m = below g n" sorry
      fun grow :: "nat ⇒ nat" where "grow n = Suc (below grow n)"
      lemma "grow 2 = 4" oops`;
    expect(['fundef_cong', 'cong'].map((mark) => statuses(define(mark))[1])).toEqual([
      'proved',
      'conditional',
    ]);
  });
  it('recurs on the left of a disjunction', () =>
    decides('fun down :: "nat ⇒ bool" where "down n = (down (n - 1) ∨ n = 0)"', 'down n'));
  it('with no termination command is not assumed to terminate', () => {
    const text = `function spin :: "nat ⇒ nat" where "spin n = spin (n + 1) + 1" sorry
      termination oops
      lemma "spin n = spin (n + 1) + 1" oops lemma "spin n = spin n" oops`;
    expect(verdicts(text).map(({ status, assumptions }) => [status, assumptions])).toEqual([
      ['unknown', []],
      ['proved', []],
    ]);
  });
});

it.each([
  [
    'function f :: "nat ⇒ nat" where "f (n + 1) = n"\n| "f n = n" sorry',
    '2 error: it is not so that equations 1 and 2 of f agree where both apply: try 1',
  ],
  [
    'function f :: "nat ⇒ nat" where "f (2 * n) = n" sorry',
    '1 error: it is not so that the equations of f cover every call: try 1',
  ],
  ['fun f :: "nat ⇒ nat" where "f n = Suc (f (Suc n))"', '1 error: f does not come to an end on 0'],
  [
    'definition f :: bool where "f = (¬ f)"',
    '1 error: f occurs in its own definition; recursion needs “fun”',
  ],
  [
    'definition f :: "nat ⇒ nat" where "f n = n + k"',
    '1 error: k is not a constant, and does not occur on the left side',
  ],
  [
    'datatype t = C "t ⇒ bool"',
    '1 error: t cannot be defined in the logic: it occurs in the argument of a function that it contains',
  ],
  ['datatype t = C t', '1 error: t cannot be defined in the logic: it has no finite value'],
  [
    'inductive p :: "nat ⇒ bool" where "(p n ⟶ False) ⟹ p n"',
    '1 error: p cannot be defined in the logic: a premise is not monotone',
  ],
])('an inconsistent definition is an error: %s', (text, complaint) =>
  expect(complaints(text)).toEqual([complaint]),
);

describe('a statement about a type class', () => {
  const verdictOf = (formula) => verdicts(`lemma "${formula}" oops`)[0];
  it('is proved with its operations left uninterpreted', () =>
    expect(verdictOf('x + 2 = y ⟹ max (x + 2) y = y').status).toBe('proved'));
  it.each(['0 ≤ x', 'x - y + y = x'])('is refuted at int or at nat: %s', (formula) =>
    expect(verdictOf(formula).status).toBe('refuted'),
  );
  it('is otherwise conditional', () =>
    expect(verdictOf('x + y = y + x')).toMatchObject({
      status: 'conditional',
      assumptions: [{ kind: 'type-instance' }],
    }));
  it('is not refuted at a type outside its class', () => {
    expect(verdictOf("(x :: 'a :: group_add) - y + y = x").status).toBe('proved');
    expect(verdictOf("(x :: 'a :: field) * 2 ≠ 1").status).toBe('unknown');
  });
  it('is a different function at each type', () =>
    decides(
      'fun total where "total [] = 0" | "total (x # xs) = x + total xs"',
      '0 ≤ total (xs :: nat list)',
      '!!!0 ≤ total (xs :: int list)',
    ));
});

describe('Main', () => {
  it.each([
    '(7::nat) - 9 = 0 ∧ (7::nat) div 0 = 0 ∧ (7::nat) mod 0 = 7 ∧ (2::nat) ^ 5 = 32',
    '(- 7::int) div 2 = - 4 ∧ (- 7::int) mod 2 = 1 ∧ (7::int) div - 2 = - 4 ∧ (7::int) mod - 2 = - 1 ∧ (- 7::int) div - 2 = 3',
    'nat (- 1) = 0 ∧ ¦- 3::int¦ = 3 ∧ (0::nat) dvd 0 ∧ ¬ (0::nat) dvd 1 ∧ odd (3::int)',
    '[2..<5] = [2, 3, 4] ∧ [2..4] = [2, 3, 4] ∧ [x * x. x ← [1..<4], odd x] = [1, 9] ∧ [x ← [0..<3]. x ≠ 1] = [0, 2]',
    'remdups [1::nat, 2, 1] = [2, 1] ∧ rotate 1 [a, b, c] = [b, c, a] ∧ fold (#) [a, b] [] = [b, a] ∧ butlast [a, b] = [a]',
    'sort [3, 1, 2::nat] = [1, 2, 3] ∧ map_of [(1::nat, a), (1, b)] 1 = Some a ∧ [a, b][1 := c] = [a, c]',
    '(∑i = 0..n. 2 * i) = n * (n + 1::nat)',
    'set (xs @ ys) = set xs ∪ set ys',
    'A - B ⊆ A ∧ A ∩ - A = {} ∧ (A ≤ B ⟷ A ⊆ B)',
    '(x::nat) ∈ {m..<n} ⟹ x ∈ {..n} ∧ x ∈ {y. y < n}',
    '(m(a ↦ b)) a = Some b ∧ (f(a := c, a := d)) a = d',
    'take n xs @ drop n xs = xs',
    'length (replicate n x) = n',
    'n < length xs ⟹ xs ! n ∈ set xs',
  ])('%s', (formula) => decides('', formula));
});

describe('a pattern may bind the name of what is being defined', () => {
  it.each([
    ['fun f :: "nat ⇒ nat" where "f x = (case x of 0 ⇒ 1 | Suc f ⇒ f)"', 'f 3 = 2'],
    ['definition s :: "nat list" where "s = [s. s ← [1]]"', 's = [1]'],
    ['inductive p :: "nat ⇒ bool" where "(case n of 0 ⇒ True | Suc p ⇒ p = 1) ⟹ p n"', 'p 2'],
  ])('%s', (definition, formula) => decides(definition, formula));
});

describe('a definition in another form than an equation', () => {
  it('may have the quantifier and the implication of HOL', () => {
    decides('definition "∀x. f x = (x::nat)"', 'f x = x', '!!!f 1 = 0');
    decides('definition "0 < x ⟶ f x = (x::nat)"', 'f 1 = 1');
  });

  it.each(['f where', ''])('is told that it lacks parentheses: %s', (heading) =>
    expect(complaints(`definition ${heading} "f x y = x ⟶ x = y"`)).toEqual([
      '1 error: this is not an equation; does its right side need parentheses?',
    ]),
  );

  it.each([
    'λx. f x ≡ λx::nat. x',
    'ALL x. f x = arg_min id (λy::nat. y = x)',
    '0 < x ⟶ f x = arg_min id (λy::nat. y = x)',
  ])('leaves no variable of its name: %s', (equation) =>
    expect(statuses(`definition "${equation}"\nlemma "f 1 = 1" sorry`)).toEqual(['unsupported']),
  );
});

it.each([
  [`type_synonym ('a, 'b) t = "'a ⇒ 'b list" (infixr "⇝" 0)`, 'nat ⇝ nat'],
  ['type_synonym t = "nat list" ("stack")', 'stack'],
])('the notation of a synonym costs only what uses it: %s', (synonym, type) =>
  expect(statuses(`${synonym}\nlemma "(x :: ${type}) = x" sorry\nlemma "rev [] = []" sorry`)).toEqual([
    'unsupported',
    'proved',
  ]),
);

it('an instance of an overloaded definition keeps its type variables apart', () =>
  decides(
    `definition g :: "'a_1 ⇒ 'a::ord ⇒ bool" where "g y x = (x ≤ x ∧ y = y)"`,
    `g (n::nat) (A::'b set)`,
  ));

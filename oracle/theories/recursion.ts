/**
 * A random `function f :: nat ⇒ nat` under random congruence rules. On the numbers up to `MOST` it calls itself only on
 * such numbers, so that the judge can work out its domain there.
 */
import type { Dice } from '../random/generate/dice.ts';
import type { Source } from './source.ts';

export const MOST = 3;

const HELPERS = [
  'definition pick :: "bool ⇒ nat ⇒ nat ⇒ nat" where "pick c a b = (if c then a else b)"',
  'fun total :: "(nat ⇒ nat) ⇒ nat list ⇒ nat" where "total k [] = 0" | "total k (x # xs) = k x + total k xs"',
];

/** Each is a name, a statement and a proof. */
const RULES = [
  ['pick_cong', 'c = d ⟹ (d ⟹ a = x) ⟹ (¬ d ⟹ b = y) ⟹ pick c a b = pick d x y', '(simp add: pick_def)'],
  [
    'total_cong',
    'xs = ys ⟹ (⋀x. x ∈ set ys ⟹ k x = l x) ⟹ total k xs = total l ys',
    '(induction xs arbitrary: ys) auto',
  ],
  ['times_cong', '(a::nat) = b ⟹ (b ≠ 0 ⟹ x = y) ⟹ a * x = b * y', 'auto'],
  ['strict_cong', 'c = d ⟹ a = x ⟹ b = y ⟹ If c a b = If d x y', 'simp'],
] as const;

const CHANGES_OF_MAIN = [
  'if_cong [fundef_cong del]',
  'if_cong [fundef_cong del]',
  'let_cong [fundef_cong del]',
  'map_cong [fundef_cong del]',
  'nat.case_cong [fundef_cong del]',
  'conj_cong [fundef_cong]',
  'disj_cong [fundef_cong]',
  'rev_conj_cong [fundef_cong]',
];

interface Equation {
  readonly condition?: string;
  /** `0`, `n` or `(Suc n)` */
  readonly pattern: string;
  readonly value: string;
}

export class Recursion {
  readonly sources: readonly Source[];
  readonly #dice: Dice;
  /** Each call is on a smaller number, at least where its guard holds. */
  readonly #descends: boolean;
  /** The chance that a call stands under something other than `if`, `case` and arithmetic. */
  readonly #oddness: number;
  readonly #equations: readonly Equation[];

  constructor(dice: Dice) {
    this.#dice = dice;
    this.#descends = dice.chance(0.35);
    this.#oddness = dice.pick([0, 0, 0.3, 0.7]);
    const [isSequential, equations] = this.#cases();
    this.#equations = equations;
    const [imported, before, after] = [0.2, 0.35, 0.2].map((chance, i) =>
      dice.chance(chance) ? this.#change(i) : [],
    );
    this.sources = [
      { name: 'A', imports: ['Main'], commands: [...HELPERS, ...imported] },
      { name: 'Sample', imports: ['A'], commands: [...before, this.#definition(isSequential), ...after] },
    ];
  }

  /** About the domain or the value at one number. */
  formula(): string {
    const dice = this.#dice;
    const n = dice.below(MOST + 1);
    const { pattern, value } = dice.pick(this.#equations);
    const argument = pattern === '0' ? 0 : pattern === 'n' ? n : Math.max(n, 1);
    const equation = `f ${argument} = (let n = (${pattern === 'n' ? argument : Math.max(argument - 1, 0)}::nat) in ${value})`;
    return dice.choose(
      [3, (): string => `f_dom ${n}`],
      [2, (): string => `¬ f_dom ${n}`],
      [3, (): string => `f ${n} ${dice.pick(['=', '≤', '>'])} ${dice.below(4)}`],
      [1, (): string => `f ${n} = f ${dice.below(MOST + 1)}`],
      [2, (): string => equation],
      [1, (): string => `f_dom ${argument} ⟹ ${equation}`],
    );
  }

  /** `place` keeps the names of its lemmas apart from those of the other changes. */
  #change(place: number): readonly string[] {
    const dice = this.#dice;
    const [stem, statement, proof] = dice.pick([RULES[0], ...RULES]);
    const name = `${stem}${place}`;
    const lemma = (attribute: string): string => `lemma ${name} ${attribute}: "${statement}" by ${proof}`;
    const ofMain = dice.pick(CHANGES_OF_MAIN);
    return dice.pick([
      [lemma('[fundef_cong]')],
      [lemma(''), `declare ${name} [fundef_cong]`],
      [lemma(''), `lemmas [fundef_cong] = ${name}`],
      [lemma('[fundef_cong]'), `declare ${name} [fundef_cong del]`],
      [`declare ${ofMain}`],
      [`lemmas rule${place} = ${ofMain}`],
      [`context begin declare ${ofMain} end`],
    ]);
  }

  /** Whether they need `sequential`, and the equations. */
  #cases(): readonly [boolean, readonly Equation[]] {
    const dice = this.#dice;
    const general = (): string =>
      this.#term(
        2,
        this.#descends
          ? ['n - 1']
          : ['n - 1', 'n - 1', 'n', 'n div 2', `${MOST} - n`, `min ${MOST} (n + 1)`, '0', '2'],
      );
    const zero = { pattern: '0', value: this.#term(1, this.#descends || dice.chance(0.7) ? [] : ['0', '1']) };
    const successor = {
      pattern: '(Suc n)',
      value: this.#term(2, this.#descends ? ['n'] : ['n', 'n', 'Suc n', '1']),
    };
    const guarded = dice.pick(['if n = 0 then 1 else', 'pick (n = 0) 1', 'n *']);
    return dice.pick<readonly [boolean, readonly Equation[]]>([
      [false, [{ pattern: 'n', value: general() }]],
      [false, [{ pattern: 'n', value: `${guarded} (${general()})` }]],
      [false, [{ pattern: 'n', value: `if n = 0 then 1 else (${general()})` }]],
      [false, [zero, successor]],
      [true, [successor]],
      [true, [zero, { pattern: 'n', value: general() }]],
      [
        false,
        [
          { condition: 'n < 2', pattern: 'n', value: 'n' },
          { condition: '2 ≤ n', pattern: 'n', value: general() },
        ],
      ],
      [
        false,
        dice.shuffled([
          { pattern: '0', value: '0' },
          { pattern: 'n', value: `min n (${general()})` },
        ]),
      ],
    ]);
  }

  #definition(isSequential: boolean): string {
    const dice = this.#dice;
    const options = [
      ...(isSequential ? ['sequential'] : []),
      ...['domintros', 'default "λn. 5"'].filter(() => dice.chance(0.2)),
    ];
    const equations = this.#equations.map(
      ({ condition, pattern, value }) => `"${condition ? `${condition} ⟹ ` : ''}f ${pattern} = (${value})"`,
    );
    const specification = `f :: "nat ⇒ nat" where ${equations.join(' | ')}`;
    const isTotal = this.#descends && dice.chance(0.6);
    if (isTotal && isSequential) return `fun ${specification}`;
    const proof = this.#equations[0].condition ? 'by (atomize_elim, auto)' : 'by pat_completeness auto';
    const termination = isTotal ? ' termination by (relation "measure id") auto' : '';
    return `function ${options.length > 0 ? `(${options.join(', ')})` : ''} ${specification} ${proof}${termination}`;
  }

  /** `args` are what `f` may be called on. Each bound variable stays at or below `MOST`. */
  #term(depth: number, args: readonly string[]): string {
    const dice = this.#dice;
    const number = (): string => `(${dice.below(3)}::nat)`;
    const argument = (): string => dice.pick(args);
    if (args.length === 0) return number();
    if (depth === 0) return dice.chance(0.7) ? `f (${argument()})` : number();
    const part = (): string => `(${this.#term(dice.below(depth), args)})`;
    const test = (): string => `${argument()} ${dice.pick(['=', '<', '>'])} ${number()}`;
    const list = (): string =>
      dice.pick(['[]', `[${argument()}]`, `[0..<${argument()}]`, `[${argument()}, ${argument()}]`]);
    const fn = (): string => dice.pick(['f', '(λx. f x + 1)', `((+) ${part()})`]);
    const usual = [
      (): string => `if ${test()} then ${part()} else ${part()}`,
      (): string => `if ${test()} then ${number()} else ${part()}`,
      (): string => `if ${part()} = 0 then ${number()} else ${part()}`,
      (): string => `case ${argument()} of 0 ⇒ ${part()} | Suc k ⇒ f k`,
      (): string => `${part()} + ${part()}`,
      (): string => `(${argument()}) * min 1 ${part()}`,
      (): string => `pick (${test()}) ${number()} ${part()}`,
      (): string => `fst (${number()}, ${part()})`,
      (): string => `let k = ${argument()} in ${part()} + f k`,
      ...(this.#descends ? [] : [(): string => `f (min ${MOST} ${part()})`]),
    ];
    const odd = [
      (): string => `if ${test()} ${dice.pick(['∧', '∨', '⟶'])} ${part()} = 0 then 1 else 0`,
      (): string => `if ${part()} = 0 ${dice.pick(['∧', '∨', '⟶'])} ${test()} then 1 else 0`,
      (): string => `let r = min ${MOST} ${part()} in ${dice.pick(['r', number()])}`,
      (): string => `sum_list (map ${fn()} ${list()})`,
      (): string => `total ${fn()} ${list()}`,
      (): string => `length (filter ((<) ${part()}) ${list()})`,
      (): string => `foldr (λx r. f x + r) ${list()} 0`,
      (): string => `if ∀x ∈ set ${list()}. f x = 0 then 1 else 0`,
      (): string => `(λr. ${number()}) ${part()}`,
      (): string => `((λr. ${number()}) ∘ Suc) ${part()}`,
    ];
    return dice.pick(dice.chance(this.#oddness) ? odd : usual)();
  }
}

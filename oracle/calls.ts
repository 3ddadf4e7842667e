/** Seeded calls of everything that a Haskell module exports, made from the types. */
import { seeded } from '../prover/evaluate/inputs.ts';
import { arityOf, datatypeOf, LIST, listOf, tuple } from '../prover/languages/haskell/builtins.ts';
import type { DataType, Method, Scheme, Value } from '../prover/languages/haskell/core.ts';
import { schemeOf } from '../prover/languages/haskell/failures.ts';
import type { Module } from '../prover/languages/haskell/modules/module.ts';
import { showTypes } from '../prover/languages/haskell/typing/display.ts';
import {
  applyType,
  assign,
  assignment,
  leaves,
  type Monotype,
  type Rigid,
  spine,
  splitArrows,
} from '../prover/languages/inference/types.ts';
import { Unsupported } from '../prover/trusted/statement.ts';
import { Expressions, prefix } from './expressions.ts';

export interface Call {
  readonly name: string;
  /** With its type written out. */
  readonly expression: string;
}

/** Types to put for type variables. `Odd` and `Log` break every law, so that they show which method a function calls. */
export const FIXTURES = `
data Odd = O0 | O1 | O2 deriving (Show, Enum, Bounded)
instance Eq Odd where { a == b = fromEnum a < fromEnum b; a /= b = fromEnum a == 1 }
instance Ord Odd where
  compare a b = toEnum ((fromEnum a * 2 + fromEnum b * fromEnum b) \`mod\` 3)
  a <= b = fromEnum a /= fromEnum b
  a < b = fromEnum b == 0
  a > b = fromEnum a == 2
  a >= b = fromEnum a + fromEnum b == 2
instance Semigroup Odd where a <> b = toEnum ((fromEnum a * 2 + fromEnum b + 1) \`mod\` 3)
instance Monoid Odd where { mempty = O1; mappend a b = b <> a <> b; mconcat = foldr (<>) O2 }
instance Num Odd where
  a + b = a <> b
  a - b = b <> a
  a * b = a <> a <> b
  negate = (O0 <>)
  abs = (<> O0)
  signum = (<> O2)
  fromInteger n = toEnum (fromInteger (n \`mod\` 3))
data Log a = Log String a deriving Show
instance Functor Log where { fmap f (Log s x) = Log ('f' : s) (f x); x <$ Log s _ = Log ('$' : s) x }
instance Applicative Log where
  pure = Log "p"
  Log s f <*> Log t x = Log (s ++ "*" ++ t ++ ";") (f x)
  liftA2 f (Log s x) (Log t y) = Log (s ++ "2" ++ t ++ ";") (f x y)
  Log s _ *> Log t y = Log (s ++ ">" ++ t ++ ";") y
  Log s x <* Log t _ = Log (s ++ "<" ++ t ++ ";") x
instance Monad Log where
  Log s x >>= f = case f x of Log t y -> Log (s ++ "=" ++ t ++ ";") y
  Log s _ >> Log t y = Log (s ++ "," ++ t ++ ";") y
  return = Log "r"
data Rope a = End | Knot a | Tie (Rope a) (Rope a) deriving Show
instance Foldable Rope where { foldMap _ End = mempty; foldMap f (Knot x) = f x; foldMap f (Tie l r) = foldMap f l <> foldMap f r }
data Bush a = Bud | Twig a | Fork (Bush a) (Bush a) deriving Show
instance Foldable Bush where { foldr _ z Bud = z; foldr f z (Twig x) = f x z; foldr f z (Fork l r) = foldr f (foldr f z r) l }
`;

const PLAIN = [
  'Integer',
  'Integer',
  'Integer',
  'Int',
  'Bool',
  'Char',
  'Odd',
  'Natural',
  'Ordering',
  'Int8',
  'Word8',
];
const CONTAINERS = ['Maybe', 'Bush', 'Rope', 'Log', 'Identity'];
/** Half of the calls have arguments with undefined parts. */
const CALLS = { ofFunction: 16, ofMethodAtType: 4 };
const SEED = Number(process.env.ZENO_SEED ?? 2026);
const ATTEMPTS = 400;
/** The functions that count up to an argument. */
const COUNTING = /\.(\^|stimes|mtimes|replicate|until|justify|center)|^Data\.(Array|Bits)\./;

/**
 * The calls of some values, and of some methods at each of `subjects`. `test` is the module that makes them, in which the
 * values are known by the qualifier `M`, and the methods by `C`.
 */
export function callsOf(
  values: readonly Value[],
  methods: readonly Method[],
  subjects: readonly DataType[],
  test: Module,
): readonly Call[] {
  const expressions = new Expressions(seeded(SEED));
  const named = (names: readonly string[]): Monotype[] =>
    names.flatMap((text) => test.scope.types.candidates({ text }).filter((type) => type.kind === 'constant'));
  const [integer, bool, maybe, either, ratio] = named(['Integer', 'Bool', 'Maybe', 'Either', 'Ratio']);
  const pair = applyType(tuple(2), [bool, integer]);
  const plain = [
    ...named(PLAIN),
    listOf(integer),
    applyType(maybe, [integer]),
    applyType(ratio, [integer]),
    pair,
  ];
  const containers = [LIST, LIST, LIST, applyType(either, [bool]), ...named(CONTAINERS)];
  const own = values.flatMap((value) =>
    value.kind === 'constructor' && arityOf(value.datatype) === 1 ? [value.datatype] : [],
  );

  function instantiate({ variables, context, type }: Scheme, subject?: DataType): Monotype | undefined {
    const choices = variables.map((variable) =>
      isApplied(variable, type)
        ? [...containers, ...own]
        : [...plain, ...own.map((each) => applyType(each, [integer]))],
    );
    if (subject) {
      const count = subject.params.length - Number(isApplied(variables[0], type));
      if (count < 0) return undefined;
      choices[0] = [
        applyType(
          subject,
          Array.from({ length: count }, () => expressions.pick(plain)),
        ),
      ];
    }
    const types = assignment(
      variables,
      choices.map((options) => expressions.pick(options)),
    );
    const holds = context.every((each) =>
      test.instances.holds({ class: each.class, type: assign(each.type, types) }),
    );
    return holds ? assign(type, types) : undefined;
  }

  function call(value: Value, qualifier: string, type: Monotype): string | undefined {
    const { from, to } = splitArrows(type);
    const inScope = (leaf: Monotype): boolean =>
      leaf.kind === 'constant' && (!/^\w/.test(leaf.label) || named([leaf.label]).includes(leaf));
    const show = test.scope.types.candidates({ text: 'Show' })[0];
    if (
      !leaves(type).every(inScope) ||
      show.kind !== 'class' ||
      !test.instances.holds({ class: show, type: to })
    )
      return undefined;
    expressions.extremes = datatypeOf(to) !== LIST && !COUNTING.test(value.name) && !value.place;
    const args = from.map((arg) => expressions.of(arg, 5));
    return `((${prefix(value.label, qualifier)} :: ${showTypes([type])[0]}) ${args.join(' ')})`;
  }

  function calls(value: Value, count: number, subject?: DataType): Call[] {
    const found = new Set<string>();
    for (let attempt = 0; attempt < ATTEMPTS && found.size < count && value.kind !== 'missing'; attempt++) {
      try {
        expressions.partial = found.size % 2 === 1;
        const type = instantiate(schemeOf(value), subject);
        const expression = type && call(value, subject ? 'C.' : 'M.', type);
        if (expression) found.add(expression);
      } catch (error) {
        if (!(error instanceof RangeError || error instanceof Unsupported)) throw error;
      }
    }
    const name = subject ? `${value.label} of ${subject.label}` : value.label;
    return [...found].map((expression) => ({ name, expression }));
  }

  return [
    ...values.flatMap((value) => calls(value, CALLS.ofFunction)),
    ...subjects.flatMap((subject) =>
      methods.flatMap((method) => calls(method, CALLS.ofMethodAtType, subject)),
    ),
  ];
}

function isApplied(variable: Rigid, type: Monotype): boolean {
  const { head, args } = spine(type);
  return (head === variable && args.length > 0) || args.some((arg) => isApplied(variable, arg));
}

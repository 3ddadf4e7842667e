/** Seeded calls of everything that a Haskell module exports, made from the types. */
import { arityOf, datatypeOf, LIST, listOf } from '../prover/languages/haskell/builtins.ts';
import type { Scheme, Value } from '../prover/languages/haskell/core.ts';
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
import { Unsupported } from '../prover/languages/program.ts';
import { seeded } from '../prover/refute/inputs.ts';
import { Expressions, prefix } from './expressions.ts';

export interface Call {
  readonly name: string;
  /** With its type written out. */
  readonly expression: string;
}

/** Types to put for type variables. `Odd` breaks every law, so that it shows which method a function calls. */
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
instance Monoid Odd where mempty = O1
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
const CONTAINERS = ['Maybe', 'Bush', 'Identity', 'NonEmpty'];
const CALLS_EACH = 14;
const ATTEMPTS = 400;

/** `test` is the module that makes the calls, in which the values are known by the qualifier `M`. */
export function callsOf(values: readonly Value[], test: Module): readonly Call[] {
  const expressions = new Expressions(seeded(2026));
  const named = (names: readonly string[]): Monotype[] =>
    names.flatMap((text) => test.scope.types.candidates({ text }).filter((type) => type.kind === 'constant'));
  const [integer, bool, maybe, either] = named(['Integer', 'Bool', 'Maybe', 'Either']);
  const plain = [...named(PLAIN), listOf(integer), applyType(maybe, [integer])];
  const containers = [LIST, LIST, LIST, applyType(either, [bool]), ...named(CONTAINERS)];
  const own = values.flatMap((value) =>
    value.kind === 'constructor' && arityOf(value.datatype) === 1 ? [value.datatype] : [],
  );

  function instantiate({ variables, context, type }: Scheme): Monotype | undefined {
    const choices = variables.map((variable) =>
      isApplied(variable, type)
        ? [...containers, ...own]
        : [...plain, ...own.map((each) => applyType(each, [integer]))],
    );
    const types = assignment(
      variables,
      choices.map((options) => expressions.pick(options)),
    );
    const holds = context.every((each) =>
      test.instances.holds({ class: each.class, type: assign(each.type, types) }),
    );
    return holds ? assign(type, types) : undefined;
  }

  function call(value: Value, type: Monotype): string | undefined {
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
    expressions.extremes =
      datatypeOf(to) !== LIST && !/^(\^|stimes|mtimes|replicateM|until)/.test(value.label) && !value.place;
    const args = from.map((arg) => expressions.of(arg, 5));
    return `((${prefix(value.label, 'M.')} :: ${showTypes([type])[0]}) ${args.join(' ')})`;
  }

  return values.flatMap((value) => {
    const found = new Set<string>();
    for (
      let attempt = 0;
      attempt < ATTEMPTS && found.size < CALLS_EACH && value.kind !== 'missing';
      attempt++
    ) {
      try {
        const type = instantiate(schemeOf(value));
        const expression = type && call(value, type);
        if (expression) found.add(expression);
      } catch (error) {
        if (!(error instanceof RangeError || error instanceof Unsupported)) throw error;
      }
    }
    return [...found].map((expression) => ({ name: value.label, expression }));
  });
}

function isApplied(variable: Rigid, type: Monotype): boolean {
  const { head, args } = spine(type);
  return (head === variable && args.length > 0) || args.some((arg) => isApplied(variable, arg));
}

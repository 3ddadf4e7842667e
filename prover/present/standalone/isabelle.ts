/** Isabelle without a source file. The operators of `Main` have their signs, and all else goes by its name. */
import { separated } from '../../surface/formulas.ts';
import {
  APPLICATION,
  atLeast,
  ATOM,
  called,
  fixities,
  infixed,
  juxtaposed,
  OPEN,
  type Phrase,
  phrase,
  SIGN,
  type Syntax,
} from './syntax.ts';

const FIXITIES = fixities([
  [1, 'right', '⟹'],
  [25, 'right', '⟶'],
  [30, 'right', '∨'],
  [35, 'right', '∧'],
  [50, 'none', '= ≠ < ≤ > ≥ ≺ ∈ dvd'],
  [55, 'left', '∘'],
  [65, 'left', '+ - ∪'],
  [65, 'right', '# @'],
  [70, 'left', '* ∩ div mod'],
  [80, 'right', '^'],
  [90, 'right', '`'],
  [100, 'left', '! ++'],
]);

const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    append: '@',
    comp: '∘',
    divide: 'div',
    image: '`',
    inter: '∩',
    less: '<',
    less_eq: '≤',
    map_add: '++',
    minus: '-',
    modulo: 'mod',
    nth: '!',
    plus: '+',
    power: '^',
    times: '*',
    union: '∪',
  }),
);

/** The constants that return a set, each with its number of arguments. In the logic, a set is only a predicate. */
const SETS: ReadonlyMap<string, number> = new Map(
  Object.entries({ set: 1, insert: 2, '∪': 2, '∩': 2, '`': 2 }),
);

const TYPE_OPERATORS: ReadonlyMap<string, readonly [sign: string, priority: number]> = new Map([
  ['->', ['⇒', 0]],
  ['(,)', ['×', 20]],
]);

const BINDERS = { lambda: 'λ', forall: '∀', exists: '∃' };

/** `T.f@'a=nat` is a copy of `f`, `Main.plus_at_int` an instance of `plus`, and `T.f#missing` what `f` leaves open. */
function label(name: string): string {
  const own = name.replace(/[@# ].*/s, '').replace(/.*\./s, '');
  if (/#(missing|outside)$/.test(name)) return `undefined_${own}`;
  const method = own.replace(/_at_.*/, '');
  return name.startsWith('Main.') ? (SIGNS.get(method) ?? method) : own;
}

function call(word: string, args: readonly Phrase[]): Phrase {
  if (word === '¬' && args.length === 1) return phrase(40, '¬ ', atLeast(40, args[0]));
  if (word === 'fun_upd' && args.length >= 3) {
    const update = phrase(APPLICATION - 1, atLeast(ATOM, args[0]), '(', args[1], ' := ', args[2], ')');
    return juxtaposed(update, args.slice(3));
  }
  if (SETS.get(word) === args.length - 1)
    return call('∈', [args[args.length - 1], call(word, args.slice(0, -1))]);
  return called(word, args, FIXITIES);
}

export const ISABELLE: Syntax = {
  logic: new Map(
    Object.entries({
      not: '¬',
      implies: '⟶',
      or: '∨',
      and: '∧',
      less: '<',
      atMost: '≤',
      below: '≺',
      add: '+',
      subtract: '-',
      multiply: '*',
      divide: 'div_euclid',
      modulo: 'mod_euclid',
      Bool: 'bool',
      Integer: 'int',
    }),
  ),
  keywords: 'if then else case of let in datatype CHR # of_int int nat & | ~ . : :: := <= >= !! %'.split(' '),
  word: new RegExp(`^(?!.*λ)([\\p{L}_][\\p{L}\\p{N}_'⇩]*|${SIGN}+|[\`≤])$`, 'u'),
  label,
  entails: '⟹',
  unequal: '≠',
  member: '∈',
  converses: new Map(Object.entries({ less: '>', atMost: '≥' })),
  conversion: (sort) => (sort === 'int' || sort === 'nat' ? sort : `of_int[${sort}]`),
  call,
  apply: juxtaposed,
  binder: (kind, variables, body) =>
    phrase(OPEN, `${BINDERS[kind]}${variables.map(({ word }) => word).join(' ')}. `, body),
  conditional: (test, yes, no) => phrase(OPEN, 'if ', test, ' then ', yes, ' else ', no),
  match(subject, arms) {
    const shown = arms.map(([pattern, body]) => phrase(OPEN, pattern, ' ⇒ ', atLeast(0, body)));
    return phrase(OPEN, 'case ', subject, ' of ', separated(shown, ' | '));
  },
  binding: (word, value, body) => phrase(OPEN, `let ${word} = `, value, ' in ', body),
  number: (value) => phrase(value < 0n ? 80 : ATOM, String(value)),
  characters(codes, isString) {
    const isPlain = codes.every((code) => code >= 32 && code < 127 && ![34, 39, 92].includes(code));
    const text = codes.map((code) => String.fromCharCode(code)).join('');
    return isPlain ? phrase(ATOM, `${isString ? '' : 'CHR '}''${text}''`) : undefined;
  },
  cons: '#',
  typeVariable: (letters) => `'${letters}`,
  type(word, args) {
    const operator = args.length === 2 && TYPE_OPERATORS.get(word);
    if (operator) return infixed(args[0], operator[0], args[1], [operator[1], 'right']);
    const name = word === '[]' ? 'list' : word === '(,)' ? 'unit' : word;
    if (args.length > 1) return phrase(APPLICATION, '(', separated(args, ', '), `) ${name}`);
    return args.length === 0
      ? phrase(ATOM, name)
      : phrase(APPLICATION, atLeast(APPLICATION, args[0]), ` ${name}`);
  },
  annotated: (term, type) => phrase(OPEN, atLeast(ATOM, term), ' :: ', type),
  datatype: (type, constructors) => `datatype ${type.text} = ${separated(constructors, ' | ').text}`,
  equation: (left, right) => `${left.text} = ${atLeast(51, right).text}`,
  comment: (text) => `(* ${text} *)`,
};

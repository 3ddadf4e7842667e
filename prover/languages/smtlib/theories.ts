/** The SMT-LIB theories that are not supported, recognised by their sorts, symbols and literals. */
import { Unsupported } from '../../trusted/statement.ts';
import { type Atom, type Expression, IllFormed, quoted, written } from './syntax.ts';

const THEORIES = {
  reals: /^(Real|\/|to_real|to_int|is_int)$/,
  'bit-vectors':
    /^(BitVec|u?bv\w+|s?bv_to_int|concat|extract|repeat|(zero|sign)_extend|rotate_(left|right)|(int|nat)(2|_to_)bv)$/,
  arrays: /^(Array|select|store|const)$/,
  strings: /^(String|RegLan|RegEx|char|(str|re)\..+|int\.to\.str)$/,
  'floating-point numbers':
    /^(FloatingPoint|Float(16|32|64|128)|RoundingMode|fp|fp\..+|to_fp\w*|R(NE|NA|TP|TN|TZ)|[+-](oo|zero)|NaN)$/,
  sequences: /^(Seq|seq\..+)$/,
  sets: /^(Set|Bag|(set|bag)\..+)$/,
};

/** What Z3 or cvc5 adds to the standard. Using one is unsupported and no error, as the script's solver accepts it. */
const EXTENSIONS = [
  /^(if|iff|implies|equals|equiv|at-(most|least)|pb(le|ge|eq)|(partial|linear|tree|piecewise-linear)-order)$/,
  /^(\^|rem|(div|mod|rem)0|iand|int\.pow2|(real\.)?pi|euler|exp|sqrt|(a|arc)?(sin|cos|tan|sec|csc|cot)h?)$/,
  /^(List|update|Tuple|tuple(\..+)?|Relation|Table|FiniteField|(rel|table|ff|sep)\..+)$/,
];

const LITERALS = { decimal: 'reals', bits: 'bit-vectors', string: 'strings' };

function unsupported(theory: string, what: Expression): Unsupported {
  return new Unsupported(`the theory of ${theory} is not supported: ${written(what)}`, what.place);
}

/** The theory that has a sort or a symbol of this name. */
export function theoryOf(name: string): string | undefined {
  return Object.entries(THEORIES).find(([, names]) => names.test(name))?.[0];
}

/** What to throw for a name that the file has not declared. */
export function undeclared(name: string, kind: 'sort' | 'symbol', at: Expression): Error {
  const theory = theoryOf(name);
  if (theory) return unsupported(theory, at);
  const message = `the ${kind} ${quoted(name)} is not declared`;
  return EXTENSIONS.some((names) => names.test(name))
    ? new Unsupported(`${message}, and a solver's own is not supported`, at.place)
    : new IllFormed(message, at);
}

export function foreignLiteral(kind: keyof typeof LITERALS, literal: Atom): Unsupported {
  return unsupported(LITERALS[kind], literal);
}

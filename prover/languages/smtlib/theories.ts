/** The theories that have no meaning in the logic, known by their sorts, symbols and literals. */
import { Unsupported } from '../program.ts';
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
  return theory ? unsupported(theory, at) : new IllFormed(`the ${kind} ${quoted(name)} is not declared`, at);
}

export function foreignLiteral(kind: keyof typeof LITERALS, literal: Atom): Unsupported {
  return unsupported(LITERALS[kind], literal);
}

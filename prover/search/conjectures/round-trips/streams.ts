/** The lists that printers write and parsers read, and the tests that a parser makes of their tokens. */
import type { FunctionEntry, Symbols } from '../../../trusted/kernel/index.ts';
import { constantOf, signatureOf } from '../../../trusted/logic/declarations.ts';
import { caseOf, equals, FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, argsOf, headName, headOf, lambda, type Term } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, type NamedType, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { reachedBy } from '../../predicates/atoms.ts';
import { listType, type ListType } from '../lists/list-type.ts';

/** Whether a function is defined as `++` is. */
export function isAppend(symbols: Symbols, head: Term): boolean {
  const entry = symbols.headEntry(head);
  if (entry?.kind !== 'function' || entry.clauses.length !== 2 || entry.definition.params.length !== 2)
    return false;
  const [base, { patterns, body }] = entry.clauses;
  const [[x, xs], [first, call]] = [patterns[0], body].map(argsOf);
  return (
    base.body === base.patterns[1] &&
    !!call &&
    headOf(body) === headOf(patterns[0]) &&
    first === x &&
    headName(call) === entry.name &&
    argsOf(call).every((arg, i) => arg === [xs, patterns[1]][i])
  );
}

/** Whether a term is like `Left "unclosed quote"`. Its letters mean nothing to a parser. */
function isMessage(symbols: Symbols, term: Term): boolean {
  const [text, other] = argsOf(term);
  const isSpelt = (list: Term): boolean =>
    isAppend(symbols, list)
      ? argsOf(list).some(isSpelt)
      : argsOf(list)[0]?.kind === 'literal' && argsOf(argsOf(list).at(-1) as Term)[0]?.kind === 'literal';
  return (
    !!text &&
    !other &&
    symbols.headEntry(term)?.kind === 'constructor' &&
    !!listType(symbols, text.type) &&
    isSpelt(text)
  );
}

const reaches = new WeakMap<Symbols, Map<Term, Reach>>();

export function reachOf(symbols: Symbols, term: Term): Reach {
  const known = reaches.get(symbols) ?? new Map<Term, Reach>();
  const reach = known.get(term) ?? new Reach(symbols, term);
  reaches.set(symbols, known.set(term, reach));
  return reach;
}

/** What a term reaches. */
export class Reach {
  readonly functions: readonly Term[];
  /** The term's subterms, and those of the definitions of the functions. */
  readonly parts: readonly Term[];
  readonly #symbols: Symbols;

  constructor(symbols: Symbols, term: Term) {
    this.#symbols = symbols;
    this.functions = reachedBy(symbols, term).filter((each) => symbols.headEntry(each)?.kind === 'function');
    const parts = new Set([term, ...this.functions.map((each) => this.#entryOf(each).definition.body)]);
    for (const part of parts) {
      const inner = part.kind === 'lambda' ? [part.body] : [headOf(part), ...argsOf(part)];
      if (!isMessage(symbols, part)) for (const each of inner) parts.add(each);
    }
    this.parts = [...parts];
  }

  /** The functions of a type. A polymorphic function on lists is taken at any type of element. */
  ofType(from: readonly Type[], to: Type): readonly Term[] {
    const { args } = from[0] as Partial<NamedType>;
    const instances = this.functions.flatMap((each) => {
      const { definition } = this.#entryOf(each);
      const isGeneral = definition.typeParams.length === 1 && args?.length === 1;
      return isGeneral ? [each, constantOf(signatureOf(definition), args)] : each;
    });
    return [...new Set(instances)].filter(({ type }) => type === arrow(from, to));
  }

  append(type: Type): Term | undefined {
    return this.ofType([type, type], type).find((each) => isAppend(this.#symbols, each));
  }

  literals(type: Type): readonly Term[] {
    return this.parts.filter((part) => part.kind === 'literal' && part.type === type);
  }

  /** The values of a type that are told apart: literals, or constructors such as `Open` and `Operator '+'`. */
  marks(type: Type): readonly Term[] {
    const symbols = this.#symbols;
    if (!symbols.datatype(type)) return this.literals(type);
    return symbols.constructors(type).flatMap((constructor) => {
      const [field, other] = uncurry(constructor.type).from;
      if (!field) return constructor;
      const plain = symbols.datatype(field)
        ? symbols.constructors(field).filter((each) => each.type === field)
        : this.literals(field);
      return other ? [] : plain.map((each) => apply(constructor, [each]));
    });
  }

  /** The predicates that a token may be tested by: being a mark, having a constructor, and the program's own. */
  tests(token: Type): readonly Term[] {
    const symbols = this.#symbols;
    const names = new Names(this.parts.slice(0, 1));
    const t = names.fresh('t', token);
    const constructors = symbols.datatype(token) ? symbols.constructors(token) : [];
    const has = (constructor: Term): Term => {
      const branches = constructors.map((each) =>
        lambda(
          uncurry(each.type).from.map((field) => names.fresh('x', field)),
          each === constructor ? TRUE : FALSE,
        ),
      );
      return caseOf(t, branches, BOOL);
    };
    const free = this.parts[0].variables;
    const isOwn = ({ type, loose, variables }: Term): boolean =>
      type === arrow([token], BOOL) && loose === 0 && variables.every((v) => free.includes(v));
    return [
      ...this.parts.filter(isOwn).map((each) => apply(each, [t])),
      ...constructors.filter(({ type }) => type !== token).map(has),
      ...[...this.marks(token), ...free.filter(({ type }) => type === token)].map((mark) => equals(t, mark)),
    ].map((test) => lambda([t], test));
  }

  #entryOf(head: Term): FunctionEntry {
    return this.#symbols.headEntry(head) as FunctionEntry;
  }
}

/** `case list of [] -> ifEmpty; t : _ -> claim t` */
export function ofFirst(symbols: Symbols, list: Term, ifEmpty: Term, claim: (token: Term) => Term): Term {
  const stream = listType(symbols, list.type) as ListType;
  const names = new Names([list, claim(new Names().fresh('#', stream.element))]);
  const [t, ts] = [names.fresh('t', stream.element), names.fresh('ts', stream.type)];
  const branches = symbols
    .constructors(list.type)
    .map((each) => (each === stream.nil ? ifEmpty : lambda([t, ts], claim(t))));
  return caseOf(list, branches, BOOL);
}

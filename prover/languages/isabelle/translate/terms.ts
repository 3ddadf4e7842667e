/** Translates the typed terms of one definition or statement into the logic. */
import { FALSE, TRUE } from '../../../trusted/logic/formulas.ts';
import { apply, constant, lambda, literal, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import {
  arrow,
  BOOL,
  INTEGER,
  type NamedType,
  type Type,
  type TypeSubstitution,
  uncurry,
} from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { Matcher, type Pattern } from '../../patterns/matcher.ts';
import { placeOf, type Span } from '../syntax/source.ts';
import { ambiguity, showType } from '../typing.ts';
import { type Entity, headAndArgs, type Local, type Typed } from '../entities.ts';
import { instanceName, METHODS, ON_NUMBERS, PRIMITIVES } from './builtins.ts';
import { type Constants, tupleWidthsOf } from './constants.ts';
import { onListedSet } from './finite-sets.ts';
import { insistQuantifiable, multisetMethod, onMultisets } from './multisets.ts';
import { relativised } from './invariants.ts';
import { patternsOf } from './patterns.ts';
import { meaningOfPower } from './powers.ts';
import { CHAR, instanceOf, isSet, logicType, NAT } from './types.ts';

export class Translator {
  readonly constants: Constants;
  readonly matcher: Matcher;
  /** What each variable stands for in the branch that is being built. */
  readonly values = new Map<Local, Term>();
  readonly #types: TypeSubstitution;

  constructor(constants: Constants, types: TypeSubstitution) {
    this.constants = constants;
    this.matcher = new Matcher((type) => constants.constructorsOf(type));
    this.#types = types;
  }

  typeOf({ type }: Pick<Typed, 'type'>): Type {
    return logicType(type, this.#types);
  }

  /** Calls `use` with a new variable for each local, which has the local's name if that is free. */
  binding<T>(locals: readonly Local[], use: (variables: Variable[]) => T): T {
    for (const local of locals) insistQuantifiable(this.constants, this.typeOf(local), undefined);
    const columns = locals.map(({ name }) => [
      name === '_' ? ({ kind: 'wildcard' } as const) : named(name, () => undefined),
    ]);
    return this.matcher.withVariables(
      locals.map((local) => this.typeOf(local)),
      columns,
      (variables) => {
        locals.forEach((local, i) => this.values.set(local, variables[i]));
        for (const each of variables.filter((_, i) => isSet(locals[i].type)))
          this.constants.setVariables.add(each);
        return use(variables);
      },
    );
  }

  term(term: Typed): Term {
    switch (term.kind) {
      case 'variable':
        return (
          this.values.get(term.local) ?? this.unsupported(`the dummy “_” stands outside a pattern`, term.span)
        );
      case 'character':
        return literal(BigInt(term.code), CHAR);
      case 'number':
        return this.#number(term.value, this.typeOf(term), term.span);
      case 'lambda':
        return this.binding([term.local], (variables) => lambda(variables, this.term(term.body)));
      case 'case': {
        this.#insistOnNoRedundancy(term);
        const rows = term.branches.map(({ pattern, body }) => ({
          patterns: patternsOf(this, [pattern]),
          body: () => this.term(body),
        }));
        const missing = (): Term => this.constant(this.#main('undefined'), this.typeOf(term), [], term.span);
        return this.matcher.rows([this.term(term.subject)], rows, missing);
      }
      default: {
        const [head, operands] = headAndArgs(term);
        const args = operands.map((arg) => this.term(arg));
        return head.kind === 'constant'
          ? this.constant(meaningOfPower(this, head) ?? head.entity, this.typeOf(head), args, head.span)
          : apply(this.term(head), args);
      }
    }
  }

  /** A constant at a type, applied to some arguments. */
  constant(entity: Entity, type: Type, args: readonly Term[], span: Span): Term {
    const { meaning } = entity;
    const call = { entity, type, args, span };
    const special = onMultisets(this, call) ?? onListedSet(this, call);
    if (special) return special;
    switch (meaning.kind) {
      case 'unsupported':
        throw meaning.why;
      case 'constructor': {
        const { to } = uncurry(type);
        return apply(
          to === BOOL ? [FALSE, TRUE][meaning.index] : this.constants.constructorsOf(to)[meaning.index],
          args,
        );
      }
      case 'abbreviation':
        return apply(
          new Translator(this.constants, instanceOf(logicType(entity.type), type)).term(meaning.value),
          args,
        );
      case 'domain':
        return this.#domain(meaning.of, type, args, span);
      case 'declared':
        return apply(relativised(this, entity, this.#declared(entity, type, span)), args);
      default:
        return this.#spreading(this.constants.at(entity, type), type, tupleWidthsOf(entity), args);
    }
  }

  unsupported(what: string, span: Span): never {
    throw new Unsupported(what, placeOf(span));
  }

  /** The first row of patterns that those before it cover, or -1. Isabelle rejects such a row. */
  redundantRow(types: readonly Type[], patterns: readonly (readonly Pattern[])[]): number {
    if (patterns.length < 2) return -1;
    const reached = new Set<number>();
    const rows = patterns.map((row, i) => ({ patterns: row, body: () => (reached.add(i), TRUE) }));
    const { matcher } = this;
    matcher.withVariables(types, [], (any) => matcher.rows(any, rows, () => FALSE));
    return rows.findIndex((_, i) => !reached.has(i));
  }

  #insistOnNoRedundancy({ subject, branches, isGreedy, span }: Typed & { readonly kind: 'case' }): void {
    // A comprehension ends in a branch that nobody wrote, and which has the span of the whole.
    const written = branches.filter(({ pattern }) => pattern.span !== span);
    const index = this.redundantRow(
      [this.typeOf(subject)],
      written.map(({ pattern }) => patternsOf(this, [pattern])),
    );
    if (index >= 0 && isGreedy) throw ambiguity(span);
    if (index >= 0)
      this.unsupported('the branches before this one leave it no case', written[index].pattern.span);
  }

  #main(name: string): Entity {
    return this.constants.entities.get(`Main.${name}`) as Entity;
  }

  #number(value: bigint, type: Type, span: Span): Term {
    if (type === NAT || type === INTEGER) return literal(value, type);
    if (value <= 1n) return this.#declared(this.#main(value === 0n ? 'zero' : 'one'), type, span);
    return apply(this.#declared(this.#main('numeral'), arrow([NAT], type), span), [literal(value, NAT)]);
  }

  #declared(entity: Entity, type: Type, span: Span): Term {
    const own = this.constants.implementationOf(entity, type, span);
    if (own) return this.constant(own, type, [], span);
    const primitive = PRIMITIVES.get(entity.name);
    if (primitive) return primitive(type);
    const [at] = METHODS.has(entity.name) ? instanceOf(logicType(entity.type), type).values() : [];
    if (at?.kind !== 'named') return this.constants.at(entity, type);
    const operation = at === NAT || at === INTEGER ? ON_NUMBERS.get(entity.name) : undefined;
    if (operation) return operation(type);
    const size = entity.name === 'Main.size' ? this.constants.types.get(at.name)?.size : undefined;
    const instance =
      size ??
      multisetMethod(this.constants, entity, at) ??
      this.constants.entities.get(`${entity.name}_at_${instanceName(at)}`);
    if (instance) return this.constant(instance, type, [], span);
    const label = this.constants.types.get(at.name)?.label ?? instanceName(at);
    return this.unsupported(
      `${entity.label} :: ${showType(entity.type)} has no known meaning at the type ${label}`,
      span,
    );
  }

  /** `f_dom` takes the arguments of `f` as one tuple. */
  #domain(of: Entity, type: Type, [tuple]: readonly Term[], span: Span): Term {
    const spread = tupleWidthsOf(of);
    const [argument] = (type as NamedType).args;
    if (!tuple)
      return this.matcher.withVariables([argument], [], (params) =>
        lambda(params, this.#domain(of, type, params, span)),
      );
    return this.#components(tuple, spread.length, (args) => {
      const general = uncurry(logicType(of.type)).from.slice(0, args.length);
      const types = instanceOf(
        arrow(general, BOOL),
        arrow(
          args.map((arg) => arg.type),
          BOOL,
        ),
      );
      const head = this.constants.at(of, logicType(of.type, types));
      const from = uncurry(head.type).from.slice(
        0,
        spread.reduce((a, b) => a + b),
      );
      const domain = constant(`domain ${head.name}`, head.typeArgs, arrow(from, BOOL));
      return this.#spreading(
        domain,
        arrow(
          args.map((arg) => arg.type),
          BOOL,
        ),
        spread,
        args,
      );
    });
  }

  /** Applies a constant whose tuples are spread out. `type` is the one that it has in the theory. */
  #spreading(head: Term, type: Type, spread: readonly number[], args: readonly Term[]): Term {
    const needed = spread.findLastIndex((count) => count > 1) + 1;
    if (args.length < needed) {
      const rest = uncurry(type).from.slice(args.length, needed);
      return this.matcher.withVariables(rest, [], (params) =>
        lambda(params, this.#spreading(head, type, spread, [...args, ...params])),
      );
    }
    const from = (i: number, fn: Term): Term =>
      i === args.length
        ? fn
        : this.#components(args[i], spread[i] ?? 1, (parts) => from(i + 1, apply(fn, parts)));
    return from(0, head);
  }

  #components(tuple: Term, count: number, use: (parts: readonly Term[]) => Term): Term {
    if (count <= 1) return use([tuple]);
    const parts: Term[] = [];
    const fields = ['a', 'b'].map((name, i) => named(name, (value) => (parts[i] = value)));
    const next = (): Term => {
      const [first, rest] = parts;
      return this.#components(rest, count - 1, (others) => use([first, ...others]));
    };
    return this.matcher.match(tuple, { kind: 'constructor', index: 0, fields }, next, next);
  }
}

export function named(name: string, bind: (value: Term) => void): Pattern {
  return { kind: 'named', name, inner: { kind: 'wildcard' }, copies: true, bind };
}

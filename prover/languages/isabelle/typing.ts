/** Infers the types of the terms of one command, which share their free variables. */
import { Unsupported } from '../../trusted/statement.ts';
import {
  asFunction,
  assign,
  assignment,
  bounded,
  FUNCTION,
  functionType,
  type Monotype,
  resolve,
  rigidsOf,
  spine,
  splitArrows,
  unknown,
  unknownsOf,
  variableName,
} from '../inference/types.ts';
import { mayUnify, unify } from '../inference/unification.ts';
import { Coercer, Draft, SIGNED } from './coercions/coercer.ts';
import { checkpoint, isNat } from './coercions/constraints.ts';
import { variancesIn } from './coercions/declarations.ts';
import { FOREIGN_IN_2000, FOREIGN_TYPES } from './library/foreign.ts';
import type { Scope } from './scope.ts';
import type { Entity, Local, Typed, TypeEntity } from './entities.ts';
import { showType, showTypes } from './show-type.ts';
import { recordType } from './syntax/records.ts';
import { SourceError, placeOf, type Span } from './syntax/source.ts';
import type { Choice, Syntax, TypeSyntax } from './syntax/tree.ts';
import { rigidNamed, typeOf } from './type-entities.ts';

type Bound = ReadonlyMap<string, Local>;

/** `Main`'s overloaded constants that have a notation, each with an operation that has instances at the same types. */
const OPERATORS: ReadonlyMap<string, string> = new Map(
  ['plus times divide modulo dvd power power2', 'less less_eq greater greater_eq', 'minus', 'uminus', 'abs']
    .map((family) => family.split(' '))
    .flatMap((labels) => labels.map((label) => [`Main.${label}`, labels[0]] as const)),
);

export { rigidNamed, showType, typeOf };

export function partsOf(term: Typed): readonly Typed[] {
  if (term.kind === 'application') return [term.fn, term.arg];
  if (term.kind === 'lambda') return [term.body];
  return term.kind === 'case'
    ? [term.subject, ...term.branches.flatMap(({ pattern, body }) => [pattern, body])]
    : [];
}

export function within(term: Typed): readonly Typed[] {
  const found = [term];
  for (const each of found) found.push(...partsOf(each));
  return found;
}

function isSignedNat(term: Typed): boolean {
  return term.kind === 'constant' && SIGNED.has(term.entity.name) && isNat(splitArrows(term.type).to);
}

export function ambiguity(span: Span): Unsupported {
  return new Unsupported('this can be grouped in several ways, and needs parentheses', placeOf(span));
}

function unknownType({ doubtful, main }: Scope, name: string, span: Span): Unsupported | SourceError {
  const doubt = doubtful.get(name);
  if (doubt && doubt !== main.doubtful.get(name)) return doubt;
  return name.includes('.') || FOREIGN_TYPES.includes(name)
    ? new Unsupported(`${name} is not part of this Main`, placeOf(span))
    : new SourceError(`there is no type ${name}`, span);
}

export class Typing {
  /** The variables that nothing binds, in order of appearance. */
  readonly free = new Map<string, Local>();
  /** Constants that are being defined, and so have one type throughout. */
  readonly defining = new Set<Entity>();
  readonly classes: Set<string>;
  readonly #uses: Typed[];
  readonly #scope: Scope;
  readonly #isOld: boolean;
  readonly #types: Monotype[] = [];
  readonly #undecided: { readonly use: Typed; readonly entities: readonly Entity[] }[] = [];
  /** The notations in the term that is being typed. */
  readonly #notations = new Map<Syntax, Typed>();
  /** The first part that could be grouped in another way. */
  #greedy: Span | undefined;
  #coercer: Coercer | undefined;
  /** Set while a term is built again, with its constraints noted and not solved, to find its coercions. */
  #draft: Draft | undefined;
  /** In a pattern, nothing is coerced. */
  #isInPattern = false;
  /** Whether the next term is alone, or shares with the others only constants whose types are written out. */
  #isApart: boolean | undefined;

  /** In a theory that `isOld`, numerals are natural. Each variable and constant that is met is added to `uses`. */
  constructor(scope: Scope, isOld: boolean, uses: Typed[] = []) {
    this.#uses = uses;
    this.#scope = scope;
    this.classes = new Set(scope.defaultSort);
    this.#isOld = isOld;
  }

  builtinType(name: string, args: readonly Monotype[] = []): Monotype {
    return typeOf(this.#scope.main.types.get(name) as TypeEntity, args);
  }

  type(syntax: TypeSyntax): Monotype {
    if (syntax.kind !== 'named')
      for (const name of syntax.classes) this.classes.add(this.#scope.className(name));
    if (syntax.kind === 'any') return this.unknown();
    if (syntax.kind === 'variable') {
      this.#types.push(rigidNamed(syntax.name));
      return rigidNamed(syntax.name);
    }
    const { name, fields, span } = syntax;
    if (fields)
      return recordType(
        this.#scope,
        fields,
        syntax.args.map((arg) => this.type(arg)),
        span,
      );
    const entity = (syntax.builtin ? this.#scope.main : this.#scope).type(name);
    if (!entity) throw unknownType(this.#scope, name, span);
    if (entity.unsupported) throw entity.unsupported;
    const { params, expansion } = entity;
    if (params.length !== syntax.args.length)
      throw new SourceError(
        `the type ${name} takes ${params.length} argument${params.length === 1 ? '' : 's'}`,
        span,
      );
    const args = syntax.args.map((arg) => this.type(arg));
    return expansion ? bounded(assign(expansion, assignment(params, args))) : typeOf(entity, args);
  }

  unknown(): Monotype {
    const type = unknown(0);
    this.#types.push(type);
    return type;
  }

  /** Makes a name a variable from here on, even if it is a constant's. */
  fix(name: string, type: Monotype = this.unknown()): void {
    this.free.set(name, { name, type });
  }

  formula(syntax: Syntax): Typed {
    return this.term(syntax, this.builtinType('bool'));
  }

  expect(term: Typed, type: Monotype): Typed {
    if (this.#draft) return (this.#draft.equal(term.type, type), term);
    const [found, wanted] = showTypes([term.type, type]);
    const mismatch = unify(term.type, type);
    if (mismatch === 'infinite') this.#fail('this would need a type that contains itself', term.span);
    if (mismatch) this.#fail(`this has the type ${found()}, where ${wanted()} is needed`, term.span);
    return term;
  }

  term(syntax: Syntax, type?: Monotype): Typed {
    const term = this.part(syntax, type);
    this.#chooseNotations();
    return term;
  }

  /** A part of a text. Its notations are chosen with those of the next `term`, whose types may tell them apart. */
  part(syntax: Syntax, type?: Monotype): Typed {
    const build = (): Typed => {
      const term = this.#term(syntax, new Map());
      return type ? this.#use(term, type) : term;
    };
    const variances = variancesIn(this.#scope);
    if (!variances) return build();
    const setting = { variances, nat: this.builtinType('nat'), int: this.builtinType('int') };
    this.#coercer ??= new Coercer(setting, this.#scope.builtin('int'));
    return this.#coercing(this.#coercer, build, type, syntax.span);
  }

  /** Builds the term as it is written, and if that has no type, again with coercions. */
  #coercing(coercer: Coercer, build: () => Typed, type: Monotype | undefined, span: Span): Typed {
    const signatures = [...this.defining].map((entity) => entity.type);
    const isApart = this.#isApart ?? signatures.flatMap(unknownsOf).length === 0;
    this.#isApart = isApart && signatures.length > 0;
    const lists = [this.#uses, this.#types, this.#undecided];
    const [lengths, free] = [lists.map(({ length }) => length), new Set(this.free.keys())];
    const undo = checkpoint([...this.#types, ...signatures, type ?? []].flat());
    let failure: unknown = new Unsupported('this needs negative numbers, and is a nat', placeOf(span));
    try {
      const term = build();
      if (!within(term).some(isSignedNat)) return term;
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      failure = error;
    }
    undo();
    lists.forEach((list, i) => (list.length = lengths[i]));
    for (const name of this.free.keys()) if (!free.has(name)) this.free.delete(name);
    const draft = (this.#draft = new Draft());
    this.#isInPattern = false;
    const term = build();
    this.#draft = undefined;
    if (coercer.complete(draft, isApart, span)) return term;
    throw failure;
  }

  /** The term where a value of the type is needed, and a coercion could give one. */
  #use(term: Typed, type: Monotype): Typed {
    return this.#draft && !this.#isInPattern ? this.#draft.use(term, type) : this.expect(term, type);
  }

  /** Of the constants that a notation may stand for, it takes the one that has a fitting type. */
  #chooseNotations(): void {
    while (this.#undecided.length > 0) {
      const fitting = this.#undecided.map(({ use, entities }) => this.#fitting(entities, use.type));
      const next = Math.max(
        0,
        fitting.findIndex(({ length }) => length === 1),
      );
      const [{ use, entities }] = this.#undecided.splice(next, 1);
      if (fitting[next].length > 1)
        throw new Unsupported(
          `this notation may stand for ${fitting[next].map(({ label }) => label).join(' or ')}, and needs a type`,
          placeOf(use.span),
        );
      const chosen = this.#constant(fitting[next][0] ?? entities[0], use.span);
      Object.assign(use, this.expect(chosen, use.type));
    }
    this.#checkGrouping();
  }

  /**
   * The constants that can have this type. An unsupported one has every type, so it counts only if it is the latest,
   * which Isabelle would prefer too.
   */
  #fitting(entities: readonly Entity[], type: Monotype): readonly Entity[] {
    const typed = entities.filter((entity) => mayUnify(this.#instance(entity), type));
    const found = typed.length > 1 ? typed.filter((entity) => !this.#lacksInstance(entity, type)) : typed;
    if (found[0]?.meaning.kind === 'unsupported') return found.slice(0, 1);
    return found.filter(({ meaning }) => meaning.kind !== 'unsupported');
  }

  /** Whether it is one of `Main`'s overloaded operators, and its first operand has a type outside its class. */
  #lacksInstance({ name }: Entity, type: Monotype): boolean {
    const method = OPERATORS.get(name);
    const [operand] = asFunction(type) ?? [];
    if (!method || !operand) return false;
    const { head } = spine(operand);
    if (head.kind !== 'constant') return head.kind === 'rigid' && this.classes.size === 0;
    if (head.name === 'Main.int') return false;
    if (head.name === 'Main.nat') return ['uminus', 'abs'].includes(method);
    const isPointwise = head === FUNCTION || ['Main.set', 'Main.bool'].includes(head.name);
    return !isPointwise || !['less', 'minus', 'uminus'].includes(method);
  }

  /**
   * Reports a type error. Isabelle tries every way to group an ambiguous text, and we try only one, so in such a text
   * the term is only unsupported.
   */
  #fail(message: string, span: Span): never {
    throw this.#greedy ? ambiguity(this.#greedy) : new SourceError(message, span);
  }

  /**
   * Refuses a term that was parsed with the priorities of one notation, if type inference has chosen another that would
   * group it differently.
   */
  #checkGrouping(): void {
    const chosen: Choice = (syntax) => {
      const use = this.#notations.get(syntax);
      return use?.kind === 'constant' ? use.entity : undefined;
    };
    for (const syntax of this.#notations.keys())
      if (syntax.kind === 'constant' && syntax.isGrouped?.(chosen) === false)
        throw new Unsupported(
          'an operator here has several priorities, and needs parentheses',
          placeOf(syntax.span),
        );
    this.#notations.clear();
  }

  #term(syntax: Syntax, bound: Bound): Typed {
    const { span } = syntax;
    if (syntax.lacksParentheses)
      throw new Unsupported('Isabelle needs parentheses around this', placeOf(span));
    if ('isGreedy' in syntax && syntax.isGreedy) this.#greedy ??= span;
    switch (syntax.kind) {
      case 'name':
        return this.#name(syntax.name, span, bound);
      case 'constant': {
        const { entity, rivals } = syntax;
        this.#draft?.noteConstant(syntax);
        const use = rivals?.length ? this.#oneOf([entity, ...rivals], span) : this.#constant(entity, span);
        this.#notations.set(syntax, use);
        return use;
      }
      case 'number':
        return { ...syntax, type: this.#isOld ? this.builtinType('nat') : this.unknown() };
      case 'character':
        return { ...syntax, type: this.builtinType('char') };
      case 'typed':
        return this.#use(this.#term(syntax.term, bound), this.type(syntax.type));
      case 'application': {
        const [fn, arg] = [this.#term(syntax.fn, bound), this.#term(syntax.arg, bound)];
        if (!asFunction(fn.type) && resolve(fn.type).kind !== 'unknown')
          this.#fail(`this has the type ${showType(fn.type)}, and cannot take an argument`, fn.span);
        const [from, to] = asFunction(fn.type) ?? [this.unknown(), this.unknown()];
        this.expect(fn, functionType([from], to));
        return { kind: 'application', fn, arg: this.#use(arg, from), type: to, span };
      }
      case 'lambda': {
        const { pattern, body } = this.#branch(syntax.pattern, syntax.body, bound, true);
        const type = functionType([pattern.type], body.type);
        if (pattern.kind === 'variable') return { kind: 'lambda', local: pattern.local, body, type, span };
        const local = { name: 'p', type: pattern.type };
        const subject: Typed = { kind: 'variable', local, type: local.type, span };
        return {
          kind: 'lambda',
          local,
          body: { kind: 'case', subject, branches: [{ pattern, body }], type: body.type, span },
          type,
          span,
        };
      }
      case 'case': {
        if (this.#draft) return this.#draftOfCase(this.#draft, syntax, bound);
        const [subject, type] = [this.#term(syntax.subject, bound), this.unknown()];
        const branches = syntax.branches.map((each) => {
          const { pattern, body } = this.#branch(
            each.pattern,
            each.body,
            bound,
            syntax.isLet === true,
            subject.type,
          );
          return { pattern, body: this.expect(body, type) };
        });
        return { kind: 'case', subject, branches, isGreedy: syntax.isGreedy, type, span };
      }
    }
  }

  /** Isabelle checks each branch by itself, and only then against the subject and the other branches. */
  #draftOfCase(draft: Draft, syntax: Syntax & { readonly kind: 'case' }, bound: Bound): Typed {
    const { isLet = false, isGreedy, span } = syntax;
    const [subject, type] = [this.#use(this.#term(syntax.subject, bound), this.unknown()), this.unknown()];
    const branches = syntax.branches.map((each) => {
      const { pattern, body } = this.#branch(each.pattern, each.body, bound, isLet);
      return { pattern, body: isLet ? body : this.#use(body, this.unknown()) };
    });
    for (const { pattern, body } of branches) {
      const [own, wanted] = [functionType([pattern.type], body.type), functionType([subject.type], type)];
      if (isLet) draft.useFunction(own, wanted);
      else draft.equal(own, wanted);
    }
    return { kind: 'case', subject, branches, isGreedy, type, span };
  }

  /** Makes a type variable of each type that is still unknown. Those of the given types are named first. */
  generalise(first: readonly Monotype[] = []): void {
    const all = [...first, ...this.#types];
    const taken = new Set(all.flatMap(rigidsOf).map(({ name }) => name));
    let count = 0;
    for (const type of all)
      for (const each of unknownsOf(type)) {
        while (taken.has(`'${variableName(count)}`)) count++;
        if (!each.solution) each.solution = rigidNamed(`'${variableName(count++)}`);
      }
  }

  /**
   * Types a pattern and its body. Under a binder (`bindsAll`) every name is a new variable. In a `case`, every name is,
   * other than a constant that no variable hides. Where one does, Isabelle gives the new variable the type of that one.
   */
  #branch(
    syntax: Syntax,
    body: Syntax,
    outer: Bound,
    bindsAll: boolean,
    type?: Monotype,
  ): { readonly pattern: Typed; readonly body: Typed } {
    const own = new Map<string, Local>();
    const declare = (part: Syntax): void => {
      if (part.kind === 'typed') declare(part.term);
      if (part.kind === 'application') [part.fn, part.arg].forEach(declare);
      if (part.kind !== 'name' || part.name === '_') return;
      const isConstant = !bindsAll && this.#isConstantInPattern(part.name);
      const hiding = isConstant ? (outer.get(part.name) ?? this.free.get(part.name)) : undefined;
      if (isConstant && !hiding) return;
      if (hiding && !this.#scope.constant(part.name))
        throw new Unsupported(`${part.name} may be a constant; rename this variable`, placeOf(part.span));
      if (own.has(part.name) && bindsAll)
        throw new Unsupported(`a tuple that binds ${part.name} twice is not supported`, placeOf(part.span));
      if (own.has(part.name)) throw new SourceError(`${part.name} occurs twice in this pattern`, part.span);
      own.set(part.name, { name: part.name.replace('#', ''), type: hiding?.type ?? this.unknown() });
    };
    declare(syntax);
    this.#isInPattern = true;
    const pattern = this.#term(syntax, own);
    this.#isInPattern = false;
    if (type) this.expect(pattern, type);
    return { pattern, body: this.#term(body, new Map([...outer, ...own])) };
  }

  /**
   * Whether a name in a pattern is a constant and no new variable. What is being defined is not a constant yet. In
   * 2000, a pattern could also bind the name of a function of `Main`.
   */
  #isConstantInPattern(name: string): boolean {
    const scope = this.#scope;
    const entity = scope.constant(name);
    const doubt = entity ? undefined : scope.doubt(name);
    if (entity && this.defining.has(entity)) return false;
    if (!this.#isOld) return (entity ?? doubt) !== undefined;
    if (!entity) return doubt !== scope.main.doubt(name);
    const { kind } = entity.meaning;
    return ['constructor', 'unsupported'].includes(kind) || entity === scope.builtin('Suc');
  }

  #name(name: string, span: Span, bound: Bound): Typed {
    const scope = this.#scope;
    const known = bound.get(name) ?? this.free.get(name);
    const entity = known ? undefined : scope.constant(name);
    if (entity) return this.#constant(entity, span);
    const doubt = known ? undefined : scope.doubt(name);
    if (doubt) throw new Unsupported(doubt.message, doubt.place ?? placeOf(span));
    if (name.includes('.') || (!known && this.#isOld && FOREIGN_IN_2000.includes(name)))
      throw new Unsupported(`the constant ${name} is not known`, placeOf(span));
    const local = known ?? { name: name.replace('?', ''), type: this.unknown() };
    if (!known && name !== '_') this.free.set(name, local);
    return this.#used({ kind: 'variable', local, type: local.type, span });
  }

  #constant(entity: Entity, span: Span): Typed {
    if (entity.meaning.kind === 'unsupported' && resolve(entity.type).kind === 'unknown')
      throw entity.meaning.why;
    for (const name of entity.classes) this.classes.add(name);
    const type = this.#instance(entity);
    if (SIGNED.has(entity.name)) this.#draft?.signed.push(splitArrows(type).to);
    return this.#used({ kind: 'constant', entity, type, span });
  }

  #used(term: Typed): Typed {
    this.#uses.push(term);
    return term;
  }

  #instance(entity: Entity): Monotype {
    const variables = this.defining.has(entity) ? [] : [...new Set(rigidsOf(entity.type))];
    return assign(
      entity.type,
      assignment(
        variables,
        variables.map(() => this.unknown()),
      ),
    );
  }

  #oneOf(entities: readonly Entity[], span: Span): Typed {
    const use: Typed = { kind: 'constant', entity: entities[0], type: this.unknown(), span };
    this.#undecided.push({ use, entities });
    return use;
  }
}

/**
 * Says in the logic that evaluating a term reaches no crash.
 *
 * A value is safe if no part of it crashes, and a function if it takes safe arguments to safe results. The
 * condition of a term implies that it is safe, given that its variables are. It asks more than laziness needs:
 * every argument has to be safe, except under a case analysis, `and`, `or`, `implies` and `let`. A function that
 * is an argument need not be safe everywhere. Its receiver's condition then takes a predicate that says where it is.
 */
import type { Declarations } from './statement.ts';
import { caseAnalysis, fieldsFor, type FunctionEntry, type Symbols } from './kernel/index.ts';
import { constantOf, type FunctionDefinition, signatureOf } from './logic/declarations.ts';
import { caseOf, FALSE, forall, implies, or, TRUE } from './logic/formulas.ts';
import { Names, substituteTypes } from './logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  lambda,
  type Term,
  type Variable,
} from './logic/terms.ts';
import { arrow, BOOL, isArrow, sameItems, type Type, typeSubstitution, uncurry } from './logic/types.ts';
import { allOf, Folder } from './safety-folding.ts';

/** Whether a call of an unspecified constant, with all its arguments, counts as a crash. */
export type Hazard = (call: Term) => boolean;

interface Scope {
  /** The parameters that are safe only where their predicate holds. */
  readonly predicates: ReadonlyMap<Term, Variable>;
  readonly conditions: Map<Term, Term>;
}

/** The condition of a function without recursion stands in for its call, up to this size. */
const LARGEST_INLINED = 120;

export class Safety {
  readonly #symbols: Symbols;
  readonly #isHazard: Hazard;
  readonly #folder: Folder;
  readonly #definitions = new Map<string, FunctionDefinition>();
  /** For each safety function, the function whose calls it is about. */
  readonly #originals = new Map<string, string>();
  /** For each definition under way, whether a recursive call has been taken to be safe. */
  readonly #underWay = new Map<string, boolean>();
  /** The functions that may crash even if their recursive calls do not. */
  readonly #partial = new Set<string>();

  /** `symbols` holds all that the terms will reach. */
  constructor(symbols: Symbols, isHazard: Hazard) {
    this.#symbols = symbols;
    this.#isHazard = isHazard;
    this.#folder = new Folder(symbols);
  }

  /** `True` itself where that needs no proof. */
  of(term: Term): Term {
    return this.#condition(term, { predicates: new Map(), conditions: new Map() });
  }

  /** The program, with the safety functions that the conditions so far mention. */
  extend<P extends Declarations>(program: P): P {
    return {
      ...program,
      constant: (name: string) => this.#definitions.get(name) ?? program.constant(name),
      origin: (name: string) => program.origin(this.#originals.get(name) ?? name),
    };
  }

  #condition(term: Term, scope: Scope): Term {
    let condition = scope.conditions.get(term);
    if (!condition) scope.conditions.set(term, (condition = this.#folder.fold(this.#unfolded(term, scope))));
    return condition;
  }

  #unfolded(term: Term, scope: Scope): Term {
    const safe = (part: Term): Term => this.#condition(part, scope);
    if (isArrow(term.type)) {
      const inputs = inputsFor(term, uncurry(term.type).from, term, scope);
      return forall(inputs, safe(apply(term, inputs)));
    }
    const args = argsOf(term);
    const analysis = caseAnalysis(this.#symbols, term);
    if (analysis) {
      const branches = this.#symbols.constructors(analysis.subject.type).map(({ type }, i) => {
        const fields = inputsFor(analysis.branches[i], uncurry(type).from, term, scope);
        return lambda(fields, safe(analysis.branch(i, fields)));
      });
      return allOf([safe(analysis.subject), caseOf(analysis.subject, branches, BOOL)]);
    }
    const [first, second] = args;
    const name = headName(term);
    if (name === 'and' || name === 'implies') return allOf([safe(first), implies([first], safe(second))]);
    if (name === 'or') return allOf([safe(first), or([first, safe(second)])]);
    if (name === 'let') return safe(apply(second, [first, ...args.slice(2)]));

    const entry = this.#symbols.headEntry(term);
    if (entry?.kind === 'unspecified' && this.#isHazard(term)) return FALSE;
    if (entry?.kind === 'function') return this.#call(entry, term, scope);
    const predicate = scope.predicates.get(headOf(term));
    return allOf([...args.map(safe), predicate ? apply(predicate, args) : TRUE]);
  }

  #call(entry: FunctionEntry, call: Term, scope: Scope): Term {
    const { params, typeParams } = entry.definition;
    const args = argsOf(call);
    const strict: Term[] = [];
    const predicates = new Map<number, Term>();
    args.forEach((arg, i) => {
      const condition = this.#condition(arg, scope);
      const arity = i < params.length ? uncurry(params[i].type).from.length : 0;
      if (arity === 0 || condition === TRUE) strict.push(condition);
      else predicates.set(i, this.#predicate(arg, arity, scope));
    });
    const types = typeSubstitution(typeParams, (headOf(call) as Constant).typeArgs);
    const own = substituteTypes(this.#function(entry, [...predicates.keys()]), types);
    return allOf([...strict, apply(own, [...predicates.values(), ...args.slice(0, params.length)])]);
  }

  /** Where a function is safe, by its first `arity` arguments. */
  #predicate(fn: Term, arity: number, scope: Scope): Term {
    const inputs = inputsFor(fn, uncurry(fn.type).from.slice(0, arity), fn, scope);
    const condition = this.#condition(apply(fn, inputs), scope);
    const head = headOf(condition);
    const isPassedOn = head === scope.predicates.get(fn) && sameItems(argsOf(condition), inputs);
    return isPassedOn ? head : lambda(inputs, condition);
  }

  /** The condition of a call, as a function of a predicate for each of `positions` and then of the arguments. */
  #function({ definition, group }: FunctionEntry, positions: readonly number[]): Term {
    const name = `safe${positions.map((position) => `/${position}`).join('')} ${definition.name}`;
    const names = new Names(definition.params);
    const predicates = new Map(
      positions.map((position) => {
        const param = definition.params[position];
        return [param, names.fresh('safe', arrow(uncurry(param.type).from, BOOL))];
      }),
    );
    const params = [...predicates.values(), ...definition.params];
    const trivial: FunctionDefinition = { ...definition, name, params, body: TRUE };
    const called = constantOf(signatureOf(trivial));
    if (this.#underWay.has(name)) {
      if (this.#partial.has(name)) return called;
      this.#underWay.set(name, true);
      return lambda(params, TRUE);
    }
    if (!this.#definitions.has(name)) {
      const body = this.#body(name, definition.body, predicates);
      this.#definitions.set(name, { ...trivial, body });
      this.#originals.set(name, definition.name);
    }
    const { body } = this.#definitions.get(name) as FunctionDefinition;
    const inlined = body === TRUE || (group.length === 0 && body.size <= LARGEST_INLINED);
    return inlined ? lambda(params, body) : called;
  }

  /**
   * A function that is safe whenever its recursive calls are never crashes, as no call can be the first to. If it
   * turns out otherwise, whatever was defined in that hope is defined again.
   */
  #body(name: string, original: Term, predicates: Scope['predicates']): Term {
    const settled = this.#definitions.size;
    this.#underWay.set(name, false);
    const body = this.#condition(original, { predicates, conditions: new Map() });
    const hoped = this.#underWay.get(name);
    this.#underWay.delete(name);
    if (body === TRUE || !hoped) return body;
    this.#partial.add(name);
    for (const later of [...this.#definitions.keys()].slice(settled)) this.#definitions.delete(later);
    return this.#body(name, original, predicates);
  }
}

/** Variables for `fn` to be applied to, which are none of those in `around` and none that the scope knows. */
function inputsFor(
  fn: Term,
  types: readonly Type[],
  around: Term,
  { predicates }: Scope,
): readonly Variable[] {
  return fieldsFor(fn, types, new Names([around, ...predicates.keys(), ...predicates.values()]));
}

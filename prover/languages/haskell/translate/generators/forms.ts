/** Partial evaluation of a generator, until it shows one of the forms of `Test.QuickCheck.Logic`. */
import { caseOf, FALSE, not, TRUE } from '../../../../trusted/logic/formulas.ts';
import { Names, substituteTypes } from '../../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  type Constant,
  constant,
  headName,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../../trusted/logic/terms.ts';
import {
  arrow,
  type NamedType,
  type Type,
  typeSubstitution,
  typeVariable,
  uncurry,
} from '../../../../trusted/logic/types.ts';
import { ifSupported, type Origin, Unsupported } from '../../../../trusted/statement.ts';
import { assignment, rigid, variableName } from '../../../inference/types.ts';
import type { Binding } from '../../core.ts';
import { schemeOf } from '../../failures.ts';
import { libraryModule } from '../../modules/loader.ts';
import { Definition, Family, LITERALLY } from '../definition.ts';
import { define } from '../expressions.ts';
import { newFrame } from '../frame.ts';
import { holdsType } from '../reached.ts';
import type { HaskellTheory } from '../theory.ts';
import { typeParams } from '../types.ts';
import { constructorOf, isGenerator, unfolded, unwrapped } from '../unwrapping.ts';

export const LOGIC = 'Test.QuickCheck.Logic';

const MARKS = ['andThen', 'listsOfLength'];

/** The label of the constructor or the mark that a generator starts with, if it has got as far as one. */
export function formOf(generator: Term, theory: HaskellTheory): string | undefined {
  if (!isGenerator(generator.type, theory)) return undefined;
  const name = theory.entry(headName(generator) ?? '')?.entity?.name;
  return constructorOf(generator, theory)?.label ?? MARKS.find((mark) => name === `${LOGIC}.${mark}`);
}

/** The type of the values of a generator. */
export function yieldOf(generator: Term): Type {
  return (generator.type as NamedType).args[0];
}

/** The body of a function of the library that has no constraints, at these types. */
export function logicFunction(
  label: string,
  types: readonly Type[],
  theory: HaskellTheory,
  literal: boolean,
): Term {
  const binding = libraryModule(LOGIC)?.ownValue(label) as Binding;
  binding.elaborate?.();
  const rigids = types.map((_, i) => rigid(variableName(i)));
  const family = new Family(binding.name + (literal ? LITERALLY : ''), typeParams(rigids), literal);
  const frame = newFrame(
    new Definition(theory, family),
    binding,
    assignment(schemeOf(binding).variables, rigids),
  );
  const { params, body } = define(family.name, binding, frame);
  return substituteTypes(lambda(params, body), typeSubstitution(family.typeParams, types));
}

/** A case analysis of data that is known only when a test runs. */
export interface Branching {
  readonly subject: Term;
  readonly branches: readonly { readonly fields: readonly Variable[]; readonly body: Term }[];
}

/** What one step of evaluation comes to. `callee` is the function that the step has unfolded. */
export type Step =
  | { readonly kind: 'evaluated' }
  | { readonly kind: 'next'; readonly term: Term; readonly callee?: Constant }
  | ({ readonly kind: 'branching' } & Branching)
  /** `first` is evaluated before `term`. */
  | { readonly kind: 'forcing'; readonly first: Term; readonly term: Term }
  | { readonly kind: 'crash'; readonly name: string };

/** Evaluates the terms whose types hold generators, and leaves all others for the test to evaluate. */
export class Reducer {
  readonly #theory: HaskellTheory;
  readonly #literal: boolean;
  readonly #isStatic = new Map<Type, boolean>();

  constructor(theory: HaskellTheory, literal: boolean) {
    this.#theory = theory;
    this.#literal = literal;
  }

  /** Whether values of the type hold generators, and so have to be evaluated away. */
  isStatic(type: Type): boolean {
    const theory = this.#theory;
    const holds = (): boolean => holdsType(type, (part) => isGenerator(part, theory), theory);
    if (!this.#isStatic.has(type)) this.#isStatic.set(type, ifSupported(holds) ?? false);
    return this.#isStatic.get(type) as boolean;
  }

  /** The term for a statement to hold. Throws `Unsupported` if it has a generator in it, or reaches what has no meaning. */
  residual(term: Term): Term {
    const plain = folded(unwrapped(this.#withPlainCrashes(term), this.#theory));
    for (const part of subterms(plain)) {
      if (this.isStatic(part.type)) throw new Unsupported('a generator that is used as data is not covered');
      if (part.kind === 'constant' && this.#theory.entry(part.name)) this.#theory.declaration(part.name);
    }
    return plain;
  }

  /** The fields of a branching get their variables from `names`. Throws `Unsupported` where evaluation is stuck. */
  step(term: Term, names: Names): Step {
    const theory = this.#theory;
    const head = headOf(term);
    const [first, second, ...others] = argsOf(term);
    if (formOf(term, theory) || constructorOf(term, theory)) return { kind: 'evaluated' };
    if (head.kind !== 'constant')
      throw new Unsupported('a generator that is itself generated is not covered');
    if (head.name === 'let') return { kind: 'next', term: apply(second, [first, ...others]) };
    if (head.name === 'seq') return { kind: 'forcing', first, term: apply(second, others) };
    if (head.name.startsWith('case ')) return this.#analysis(first, argsOf(term).slice(1), term.type, names);

    const entry = theory.entry(head.name);
    const isReplicated = entry?.entity?.name === 'Control.Monad.replicateM' && isGenerator(term.type, theory);
    if (isReplicated && !entry.place) {
      const vectorOf = logicFunction('vectorOf', [yieldOf(second)], theory, this.#literal);
      return { kind: 'next', term: apply(vectorOf, [first, second]) };
    }
    const body = unfolded(head, theory);
    if (body) return { kind: 'next', term: apply(body, argsOf(term)), callee: head };
    const declaration = entry && theory.draft(head.name);
    if (declaration?.kind === 'unspecified' && declaration.crashes) return { kind: 'crash', name: head.name };
    throw new Unsupported(`the generator ${entry?.label ?? head.name} is not known`);
  }

  /** A generator that crashes gives a value that does. */
  crash(name: string, type: Type): Term {
    const { label, place } = this.#theory.entry(name) ?? { label: name, place: undefined };
    return anyType(`${name} value`, { label, place, crashes: true }, type, this.#theory);
  }

  /** A crash is a function of all the inputs of its definition, and some of those may be generators. */
  #withPlainCrashes(term: Term): Term {
    if (![...subterms(term)].some(({ type }) => this.isStatic(type))) return term;
    if (term.kind === 'lambda') return binder(term.hint, term.domain, this.#withPlainCrashes(term.body));
    const name = headName(term) ?? '';
    const entry = this.#theory.entry(name);
    const declaration = entry && !entry.entity ? this.#theory.draft(name) : undefined;
    if (declaration?.kind === 'unspecified' && declaration.crashes) return this.crash(name, term.type);
    return apply(
      headOf(term),
      argsOf(term).map((arg) => this.#withPlainCrashes(arg)),
    );
  }

  #analysis(written: Term, rest: readonly Term[], result: Type, names: Names): Step {
    const theory = this.#theory;
    const constructors = theory.types.constructorsOf(written.type);
    const [alternatives, extra] = [rest.slice(0, constructors.length), rest.slice(constructors.length)];
    const branch = (index: number, fields: readonly Term[]): Term =>
      apply(alternatives[index], [...fields, ...extra]);
    const fieldsFor = (index: number): Variable[] =>
      uncurry(constructors[index].type).from.map((type, i) =>
        names.fresh(hintsOf(alternatives[index])[i] ?? 'x', type),
      );
    const isStatic = this.isStatic(written.type);
    const subject = isStatic ? written : folded(unwrapped(written, theory));
    const index = constructors.indexOf(headOf(subject) as Constant);
    const constructor = constructorOf(subject, theory);
    if (index >= 0 && (constructor?.datatype.newtype || !constructor?.strict?.length))
      return { kind: 'next', term: branch(index, argsOf(subject)) };
    if (!isStatic) {
      const branches = constructors.map((_, i) => {
        const fields = fieldsFor(i);
        return { fields, body: branch(i, fields) };
      });
      return { kind: 'branching', subject, branches };
    }

    const around = (inner: Term): Term =>
      apply(caseOf(inner, alternatives, appliedType(result, extra)), extra);
    const step = this.step(subject, names);
    if (step.kind === 'evaluated') throw new Unsupported('a generator in a strict field is not covered');
    if (step.kind === 'crash') return step;
    if (step.kind !== 'branching') return { ...step, term: around(step.term) };
    return { ...step, branches: step.branches.map((each) => ({ ...each, body: around(each.body) })) };
  }
}

function appliedType(result: Type, args: readonly Term[]): Type {
  return arrow(
    args.map(({ type }) => type),
    result,
  );
}

/** An unspecified constant that exists at every type. */
export function anyType(
  name: string,
  { crashes, ...origin }: Origin & { readonly crashes: boolean },
  type: Type,
  theory: HaskellTheory,
): Constant {
  const param = typeVariable('a');
  theory.register(name, {
    ...origin,
    draft: () => ({ kind: 'unspecified', name, typeParams: [param], type: param, crashes }),
  });
  return constant(name, [type], type);
}

/** What stands for a value that nothing looks at, as the draws that it would be built from do not fit. */
export function unused(type: Type, theory: HaskellTheory): Term {
  return anyType(`${LOGIC}.unused`, { label: 'unused', place: undefined, crashes: false }, type, theory);
}

export function hintsOf(fn: Term): string[] {
  return fn.kind === 'lambda' ? [fn.hint, ...hintsOf(fn.body)] : [];
}

/** A condition with its comparisons of literals worked out, and the connectives that these decide. */
export function folded(term: Term): Term {
  const name = headName(term);
  const args = argsOf(term);
  if (term.type !== TRUE.type || args.length === 0) return term;
  const truth = (holds: boolean): Term => (holds ? TRUE : FALSE);
  const [left, right] = args;
  if (left.kind === 'literal' && right?.kind === 'literal') {
    if (name === 'less') return truth(left.value < right.value);
    if (name === 'atMost') return truth(left.value <= right.value);
    if (name === '=') return truth(left === right);
  }
  const isTest = name === 'case Bool' && args.length === 3;
  if (name !== 'not' && name !== 'and' && name !== 'or' && !isTest) return term;
  const [first, ...others] = args.map(folded);
  if (first !== TRUE && first !== FALSE)
    return name === 'not' ? not(first) : apply(headOf(term), [first, ...others]);
  if (isTest) return others[Number(first === TRUE)];
  if (name === 'not') return truth(first === FALSE);
  return (first === TRUE) === (name === 'and') ? others[0] : first;
}

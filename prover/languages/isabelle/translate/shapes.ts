/** Looks into the types, case analyses and definitions of a translated theory. */
import type { ConstantDeclaration, FunctionDefinition } from '../../../trusted/logic/declarations.ts';
import { isDeclared } from '../../../trusted/dependencies.ts';
import { caseName } from '../../../trusted/logic/formulas.ts';
import { substituteTypes } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  lambda,
  subterms,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, isArrow, type Type, typeSubstitution, uncurry } from '../../../trusted/logic/types.ts';
import { type Declarations, Unsupported } from '../../../trusted/statement.ts';

/** An analysis that unfolds definitions gives up after so many steps. */
const MOST_STEPS = 50_000;
/** Definitions that call each other would be unfolded for ever. */
const DEEPEST_UNFOLDING = 60;

export interface Cases {
  readonly subject: Term;
  /** Each at new variables for its fields. For `Bool`, that of `False` is the first. */
  readonly branches: readonly Term[];
  /** What the whole is applied to. The branches have been applied to it too. */
  readonly further: readonly Term[];
}

export class Shapes {
  readonly #declarations: Declarations;
  readonly #isData = new Map<Type, boolean>();
  #count = 0;
  #steps = 0;
  #depth = 0;

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
  }

  /** Throws `Unsupported` once it has been called too often. */
  step(): void {
    if (++this.#steps > MOST_STEPS) throw new Unsupported('this is too large to analyse');
  }

  /** Calls `use` with what a call unfolds to. Throws `Unsupported` if such calls nest too deeply. */
  unfolding<T>(
    definition: FunctionDefinition,
    head: Constant,
    args: readonly Term[],
    use: (body: Term) => T,
  ): T {
    if (++this.#depth > DEEPEST_UNFOLDING) throw new Unsupported('this is too deep to analyse');
    const result = use(apply(unfolded(definition, head), args));
    this.#depth--;
    return result;
  }

  fresh(type: Type): Variable {
    return variable(`#${this.#count++}`, type);
  }

  /** The term, applied to new variables until it is no function. */
  saturated(term: Term): Term {
    return apply(
      term,
      uncurry(term.type).from.map((type) => this.fresh(type)),
    );
  }

  /** Whether its values are finite trees, with no function in them. */
  isData(whole: Type): boolean {
    if (!this.#isData.has(whole)) {
      const found = new Set([whole]);
      for (const type of found)
        for (const part of type.kind === 'named'
          ? [...type.args, ...this.#constructorsOf(type).flatMap(({ fields }) => fields)]
          : [])
          found.add(part);
      this.#isData.set(whole, ![...found].some(isArrow));
    }
    return this.#isData.get(whole) as boolean;
  }

  isConstructed(term: Term): boolean {
    return this.#constructorsOf(term.type).some(({ name }) => name === headName(term));
  }

  /** Whether a term is the variable, or holds it under constructors alone. */
  holds(term: Term, x: Term): boolean {
    return term === x || (this.isConstructed(term) && argsOf(term).some((arg) => this.holds(arg, x)));
  }

  casesOf(term: Term): Cases | undefined {
    const [subject, ...rest] = argsOf(term);
    if (!subject || headName(term) !== caseName(subject.type.name)) return undefined;
    const widths =
      subject.type === BOOL ? [0, 0] : this.#constructorsOf(subject.type).map(({ fields }) => fields.length);
    const further = rest.slice(widths.length);
    const branches = widths.map((width, i) => {
      const fields = uncurry(rest[i].type).from.slice(0, width);
      return apply(rest[i], [...fields.map((type) => this.fresh(type)), ...further]);
    });
    return { subject, branches, further };
  }

  /** Undefined for a constant of the logic itself. It must not be a constructor or a case analysis. */
  declarationOf({ name }: Constant): ConstantDeclaration | undefined {
    return isDeclared(name) ? this.#declarations.constant(name) : undefined;
  }

  #constructorsOf(type: Type): readonly { readonly name: string; readonly fields: readonly Type[] }[] {
    const declaration =
      type.kind === 'named' && isDeclared(type.name) ? this.#declarations.type(type.name) : undefined;
    return declaration?.kind === 'datatype' ? declaration.constructors : [];
  }
}

/** The right side of a definition, as a function, at the types of one use. */
export function unfolded({ typeParams, params, body }: FunctionDefinition, { typeArgs }: Constant): Term {
  return substituteTypes(lambda(params, body), typeSubstitution(typeParams, typeArgs));
}

/** Whether what is known of a call's arguments is worth taking into the definition: some are functions, and it does not call itself. */
export function isWorthUnfolding({ name, body }: FunctionDefinition, args: readonly Term[]): boolean {
  return (
    args.some(({ type }) => isArrow(type)) && ![...subterms(body)].some((part) => headName(part) === name)
  );
}

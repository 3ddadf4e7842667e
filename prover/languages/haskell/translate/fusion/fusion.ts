/**
 * The logic has only finite lists, and only functions that return. Fusion gives a meaning to programs that need more:
 *
 * - A consumer and the infinite lists that it is given become one function, as `zip [n ..] xs` becomes a recursion on
 *   `xs` with a counter.
 * - A recursion that a function steers is specialised to that function, as in `unfoldr uncons xs`.
 *
 * A new function equals its template, and is shown as that. Whether it terminates is settled as for any other. What
 * cannot be fused is left as it is.
 */
import type { Place } from '../../../../report.ts';
import {
  type ConstantDeclaration,
  constantOf,
  type FunctionDefinition,
  signatureOf,
} from '../../../../trusted/logic/declarations.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  lambda,
  subterms,
  type Term,
} from '../../../../trusted/logic/terms.ts';
import { arrow, namedType, typeVariable } from '../../../../trusted/logic/types.ts';
import { Unsupported } from '../../../../trusted/statement.ts';
import { CONS, LIST } from '../../builtins.ts';
import { type HaskellTheory, placed } from '../theory.ts';
import {
  type Allowance,
  type Purpose,
  type Registry,
  Rewriter,
  type Setting,
  TOO_INTRICATE,
} from './rewriter.ts';
import { constantFunctions, steeringParameters } from './steering.ts';
import { Survey } from './survey.ts';
import { digestOf, type Generic, type Role, type Template, templateOf } from './templates.ts';

interface Made {
  readonly template: Template;
  readonly purpose: Purpose;
  /** That of the statement or definition for which it was made. */
  readonly allowance: Allowance;
}

const MOST_NODES = 1_000_000;

const fusions = new WeakMap<HaskellTheory, Fusion>();

export function fusionOf(theory: HaskellTheory): Fusion {
  const fusion = fusions.get(theory) ?? new Fusion(theory);
  fusions.set(theory, fusion);
  return fusion;
}

class Fusion implements Registry {
  readonly #theory: HaskellTheory;
  readonly #survey: Survey;
  /** By the template as a closed term. */
  readonly #names = new Map<Term, string>();
  readonly #made = new Map<string, Made>();
  /** Undefined while a definition is being rewritten. */
  readonly #rewritten = new Map<string, FunctionDefinition | undefined>();
  readonly #steering = new Map<string, readonly number[]>();

  constructor(theory: HaskellTheory) {
    this.#theory = theory;
    this.#survey = new Survey(theory);
  }

  /** A formula that equals this one. */
  formula(formula: Term, place: Place | undefined): Term {
    if (!this.#survey.isInvolved(formula)) return formula;
    return this.#rewriter(formula.variables, place).term(this.#survey.uncomposed(formula));
  }

  /** The declaration that the kernel is given. May throw `Unsupported`. */
  declaration(name: string): ConstantDeclaration {
    const written = this.#theory.declaration(name);
    return this.#made.has(name) ? written : (this.#definition(name) ?? written);
  }

  callFor(
    term: Term,
    purpose: Purpose,
    roleOf: (call: Term, position: number) => Role,
    { place, allowance }: Pick<Setting, 'place' | 'allowance'>,
  ): Term | undefined {
    const instance = templateOf(term, roleOf, (head) => this.#generic(head));
    if (!instance) return undefined;
    const { template, typeArgs, args } = instance;
    const name = this.#nameOf({ template, purpose, allowance }, place);
    return apply(constantOf(signatureOf({ ...template, kind: 'function', name }), typeArgs), args);
  }

  made(name: string): FunctionDefinition | undefined {
    return this.#made.has(name) ? this.#definition(name) : undefined;
  }

  steering(name: string): readonly number[] {
    const known = this.#steering.get(name);
    const definition = known ? undefined : this.#definition(name);
    if (!definition) return known ?? [];
    const { params, body } = definition;
    const functions = constantFunctions(definition);
    // Which of them steer a loop through several functions is not worked out.
    this.#steering.set(name, this.#isInLoop(name) ? functions : steeringParameters(definition, this.#theory));
    const calls =
      functions.length > 0 ? [...subterms(body)].filter(({ kind }) => kind === 'application') : [];
    const passed = calls.flatMap((call) =>
      this.steering(headName(call) ?? '').flatMap((i) => argsOf(call)[i]?.variables ?? []),
    );
    const own = this.#steering.get(name) ?? [];
    const all = functions.filter((i) => own.includes(i) || passed.includes(params[i]));
    this.#steering.set(name, all);
    return all;
  }

  /** Whether a function that was made calls itself by way of another such. */
  #isInLoop(name: string): boolean {
    const callees = (each: string): string[] => {
      const body = this.made(each)?.body;
      const names = body ? [...subterms(body)].flatMap((part) => headName(part) ?? []) : [];
      return names.filter((other) => other !== each && this.#made.has(other));
    };
    const reached = new Set(callees(name));
    for (const each of reached) for (const next of callees(each)) reached.add(next);
    return reached.has(name);
  }

  /** Undefined if there is nothing to rewrite in it or under it, or if that is under way. */
  #definition(name: string): FunctionDefinition | undefined {
    if (!this.#rewritten.has(name)) {
      this.#rewritten.set(name, undefined);
      const place = this.#theory.entry(name)?.place;
      this.#rewritten.set(
        name,
        placed(place, () => this.#rewrite(name, place)),
      );
    }
    return this.#rewritten.get(name);
  }

  #rewrite(name: string, place: Place | undefined): FunctionDefinition | undefined {
    const made = this.#made.get(name);
    if (made) {
      const { template } = made;
      const body = this.#rewriter(template.params, place, made).body(template.body);
      return { ...template, kind: 'function', name, body };
    }
    const written = this.#survey.declaration(name);
    if (written?.kind !== 'function' || !this.#survey.isInvolved(written.body)) return undefined;
    return { ...written, body: this.#rewriter(written.params, place).term(written.body) };
  }

  #rewriter(inScope: Template['params'], place: Place | undefined, made?: Made): Rewriter {
    const [isFusing, allowance] = [made?.purpose === 'fusing', made?.allowance ?? { left: MOST_NODES }];
    return new Rewriter(
      { theory: this.#theory, survey: this.#survey, registry: this, place, isFusing, allowance },
      inScope,
    );
  }

  #nameOf(made: Made, reachedAt: Place | undefined): string {
    const theory = this.#theory;
    const { template } = made;
    const key = lambda(template.params, template.body);
    const known = this.#names.get(key);
    if (known) return known;
    let name = `Fused.${this.#word(template.body)} #${digestOf(key)}`;
    while (this.#made.has(name)) name += "'";
    this.#names.set(key, name);
    this.#made.set(name, made);
    // With a place it counts as the user's, whose termination no verdict takes for granted.
    const place = reachedAt ?? theory.root.tree.name.place;
    const draft = (): FunctionDefinition => {
      const definition = this.#definition(name);
      if (!definition) throw new Unsupported(TOO_INTRICATE, place);
      return definition;
    };
    theory.register(name, { label: theory.printer.term(template.body, theory), place, template, draft });
    return name;
  }

  /** A name for where a template cannot be shown, such as `zipEnumFrom`. */
  #word(body: Term): string {
    const constants = [...subterms(body)].filter((part) => part.kind === 'constant');
    const labels = constants.flatMap(
      ({ name }) => this.#theory.entry(name)?.entity?.label.match(/^[a-z]\w*/) ?? [],
    );
    const [first = 'loop', ...others] = new Set(labels);
    return (
      first +
      others
        .slice(0, 2)
        .map((each) => each[0].toUpperCase() + each.slice(1))
        .join('')
    );
  }

  #generic({ name }: Constant): Generic | undefined {
    if (this.#theory.types.constructorNamed(name) === CONS) {
      const element = typeVariable('a');
      const list = namedType(LIST.name, [element]);
      return { typeParams: [element], type: arrow([element, list], list), names: ['x', 'xs'] };
    }
    const found = this.#made.get(name)?.template ?? this.#survey.declaration(name);
    if (!found || !('params' in found)) return undefined;
    const { typeParams, params, body } = found;
    const type = arrow(
      params.map((param) => param.type),
      body.type,
    );
    return { typeParams, type, names: params.map((param) => param.name) };
  }
}

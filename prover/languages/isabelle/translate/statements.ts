/**
 * Translates a lemma into a statement of the logic. The assumptions of its locale, and of the user's classes, are premises.
 * A polymorphic one comes with the types at which to test it, and with other forms that are easier to prove.
 */
import { implies, operands } from '../../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import {
  BOOL,
  INTEGER,
  type Type,
  type TypeSubstitution,
  type TypeVariable,
  typeVariable,
} from '../../../trusted/logic/types.ts';
import {
  closure,
  type Declarations,
  ifSupported,
  type Specialised,
  type Statement,
} from '../../../trusted/statement.ts';
import { rigidsOf } from '../../inference/types.ts';
import type { Lemma } from '../commands/lemmas.ts';
import { doubtOfRelease } from '../releases.ts';
import type { Sorts, Typed } from '../entities.ts';
import { ancestorsOf, CLASS_VARIABLE, isOwnClass, methodsOf } from '../structures/sorts.ts';
import { joined, rigidsIn } from '../structures/typed-terms.ts';
import { axiomsFor, constrainedBy, type Usable } from './axioms.ts';
import { type Constants, reachedBy } from './constants.ts';
import { finiteModelsOf } from './finite-models.ts';
import { bindingListed } from './finite-sets.ts';
import { FunctionTranslator, type Obligation } from './functions.ts';
import { hintsOf } from './hints.ts';
import { invariantsOf } from './invariants.ts';
import { mainLaws, ownLaws } from './laws.ts';
import { holdsInEveryOrder } from './linear-orders.ts';
import { hasBool, impliedBy, modelsOf, numbersIn, weakOrdersOf } from './models.ts';
import { freeIn, opened } from './predicates.ts';
import { insistSetsApart } from './sets.ts';
import { Translator } from './terms.ts';
import { isOpaqueType, logicType } from './types.ts';

export interface Program {
  readonly constants: Constants;
  readonly declarations: Declarations;
  /** A skipped command may constrain the constants and types that are only declared. */
  readonly hasAxioms: boolean;
  /** The user's theories import a file of Isabelle's distribution. */
  readonly hasStandardImport?: boolean;
}

/** `fixed` gives types to some of the lemma's type variables, to state it at those types only. */
export function statementOf(program: Program, lemma: Lemma, fixed: TypeSubstitution = new Map()): Statement {
  return new LemmaTranslator(program, lemma, fixed).statement();
}

class LemmaTranslator {
  readonly #program: Program;
  readonly #lemma: Lemma;
  readonly #types: TypeSubstitution;
  /** Of the variables that stay variables. */
  readonly #sorts: Sorts;
  /** All that these may be in. */
  readonly #classes: readonly string[];
  /** With the laws of the user's classes. */
  readonly #formula: Typed;
  #carriedOver: boolean | undefined;

  constructor(program: Program, lemma: Lemma, types: TypeSubstitution) {
    const { scope } = lemma;
    this.#program = program;
    this.#lemma = lemma;
    this.#types = types;
    this.#sorts = new Map([...lemma.sorts()].filter(([{ name }]) => !types.has(typeVariable(name))));
    this.#classes = impliedBy(scope.structures, [...lemma.classes, ...this.#certainClasses]);
    this.#formula = joined(scope, 'imp', [...ownLaws(scope, this.#sorts), lemma.formula]);
  }

  statement(): Statement {
    const { constants } = this.#program;
    const usable = axiomsFor(constants, this.#formula, this.#lemma.axioms);
    const axioms = usable.flatMap(({ kind, text, formula, isAboutOneType }) =>
      isAboutOneType ? [] : [{ kind, text, formula }],
    );
    const plain = { ...this.#given([]), ...(axioms.length > 0 && { axioms }) };
    const lawful = (): Statement | undefined => {
      const overloaded = this.#overloaded.map(({ name }) => name);
      const sorts = new Map([...this.#sorts].filter(([{ name }]) => overloaded.includes(name)));
      const laws = this.#carriedOver ? [] : mainLaws(this.#lemma.scope, sorts);
      return laws.length > 0 ? { ...this.#given(laws), axioms } : undefined;
    };
    return { ...plain, ...this.#doubts(plain), instance: () => this.#instance(plain, usable), lawful };
  }

  get #certainClasses(): ReadonlySet<string> {
    const written = [...this.#sorts.values()].flatMap((classes) => [...classes]);
    return ancestorsOf(this.#lemma.scope.structures, written);
  }

  /** The type variables at which it uses overloaded operations. */
  get #overloaded(): readonly TypeVariable[] {
    return this.#program.constants.overloadedIn([this.#formula]).filter((each) => !this.#types.has(each));
  }

  /** The classes of each variable in `#overloaded`. */
  get #overloadedSorts(): readonly ReadonlySet<string>[] {
    const sorts = new Map([...this.#sorts].map(([{ name }, classes]) => [name, classes]));
    return this.#overloaded.map(({ name }) =>
      ancestorsOf(this.#lemma.scope.structures, sorts.get(name) ?? []),
    );
  }

  /** Whether the lemma is about linear orders, and holds in all if it does at `int`. The first call gives it without extra premises. */
  #isCarriedOver(obligation: Obligation): boolean {
    return (this.#carriedOver ??=
      this.#overloadedSorts.every((sort) => sort.has('linorder')) &&
      holdsInEveryOrder(this.#program, obligation, this.#overloaded));
  }

  /** The statement under further premises. If they are all the theory's axioms, it `isComplete`. */
  #given(extra: readonly Typed[], isComplete = false): Statement {
    const { constants, declarations, hasAxioms } = this.#program;
    const lemma = this.#lemma;
    const formula = joined(lemma.scope, 'imp', [...extra, this.#formula]);
    insistSetsApart(formula);
    const translator = new Translator(constants, this.#types);
    const claim = bindingListed(translator, formula, freeIn(formula), (given) =>
      opened(given, translator.term(formula)),
    );
    insistOnSameDomains(constants, formula);
    const { variables } = claim;
    const premises = [...new Set([...invariantsOf(translator, variables, { formula }), ...claim.premises])];
    const obligation = { variables, formula: implies(premises, claim.conclusion) };

    const constrained = isComplete ? [] : constrainedBy(lemma.axioms);
    const free = reachedBy(formula).filter(
      (entity) =>
        entity.meaning.kind === 'declared' &&
        !entity.isOverloaded &&
        !hasAxioms &&
        !entity.name.startsWith('Main.') &&
        !constrained.includes(entity) &&
        rigidsOf(entity.type).length === 0,
    );
    const methods = methodsOf(lemma.scope, isComplete ? this.#classes : this.#certainClasses).filter(
      ({ isOverloaded }) => isOverloaded,
    );
    const numbers = numbersIn(this.#classes).slice(0, this.#overloaded.length > 0 ? undefined : 1);
    // Laws can be checked at a type with few values.
    const hasLaws =
      (isComplete || formula !== lemma.formula) && premises.some((each) => operands('forall', each));
    const isOpen = this.#overloaded.length > 0 && !this.#isCarriedOver(obligation);
    const isSmall =
      (hasLaws || isOpen || numbers.length === 0) && typeVariablesOf(closure(obligation)).length > 0;
    const types = [...numbers, ...(isSmall && hasBool(this.#classes) ? [BOOL] : [])];
    const [model, ...otherModels] = modelsOf(constants, declarations, obligation, { types, free, methods });
    const hints = hintsOf(constants, { lemma, variables, types: this.#types });
    const isAnyType =
      this.#classes.every((name) => name === 'type') && this.#overloaded.length + free.length === 0;
    const finite = isAnyType ? finiteModelsOf(variables, obligation.formula) : [];
    const weak = isOpen ? weakOrdersOf(constants, obligation, this.#classes, free) : [];
    return { ...obligation, model, otherModels: [...otherModels, ...weak, ...finite], hints };
  }

  /**
   * A counterexample has to be part of a model of all that is in force. Where the statement's premises do not say all of
   * that, an input is only a candidate, and a variant with the rest as premises may be refuted instead.
   */
  #doubts(statement: Statement): Pick<Statement, 'doubt' | 'variants'> {
    const { scope, axioms, formula } = this.#lemma;
    const ofRelease = this.#program.hasStandardImport && doubtOfRelease(statement.variables);
    if (ofRelease) return { doubt: () => ofRelease };
    const { classes: declared } = scope.structures;
    const certain = this.#certainClasses;
    const isGeneral =
      certain.size > 0 || rigidsIn([formula]).some(({ name }) => !this.#types.has(typeVariable(name)));
    const classes = isGeneral ? this.#classes : [];
    const names = (all: readonly string[]): string => all.map((name) => name.replace(/^.*\./, '')).join(', ');
    const isKnown =
      (numbersIn(classes).length > 0 || hasBool(classes)) &&
      classes.every((name) => !isOwnClass(name) || declared.has(name));
    if (!isKnown) return { doubt: () => `no type is known to be in the classes ${names(classes)}` };
    const { arities } = scope.structures;
    const opaque = typeVariablesOf(closure(statement))
      .filter(isOpaqueType)
      .find(
        (type) =>
          this.#program.hasAxioms ||
          this.#overloaded.includes(type) ||
          arities.some(({ constructorName }) => constructorName === type.name),
      );
    if (opaque) return { doubt: () => `the type ${names([opaque.name])} may have no such values` };
    const missing = classes.filter((name) => !certain.has(name) && declared.get(name)?.assumptions.length);
    if (missing.length + axioms.length === 0) return {};
    const why =
      axioms.length > 0
        ? 'the axioms were not shown to hold there'
        : `it may break the assumptions of ${names(missing)}`;
    const stated = axioms.flatMap((axiom) =>
      axiom.formula && rigidsIn([axiom.formula]).length === 0 ? [axiom.formula] : [],
    );
    const laws = ownLaws(scope, new Map([[CLASS_VARIABLE, new Set(missing)]]));
    const variant =
      stated.length === axioms.length
        ? ifSupported(() => this.#given([...stated, ...laws], true))
        : undefined;
    return { doubt: () => why, ...(variant && { variants: [variant] }) };
  }

  #instance(general: Statement, axioms: readonly Usable[]): Specialised | undefined {
    const program = this.#program;
    if (axioms.some(({ isAboutOneType }) => isAboutOneType))
      return {
        statement: this.#given(axioms.map(({ stated }) => stated)),
        assumptions: axioms.map(({ kind, text }) => ({ kind, text })),
        finiteRuns: false,
      };
    const overloaded = this.#overloaded;
    if (this.#types.size > 0 || overloaded.length === 0 || overloaded.some(isOpaqueType)) return undefined;
    const at = (type: Type): Statement => {
      const types = new Map(overloaded.map((each) => [each, type]));
      return new LemmaTranslator(program, this.#lemma, types).#given([]);
    };
    if (this.#isCarriedOver(general)) return { statement: at(INTEGER), assumptions: [], finiteRuns: true };
    const [type] = numbersIn(this.#classes);
    if (!type || this.#overloadedSorts.some((sort) => [...sort].some(isOwnClass))) return undefined;
    const text = `what holds at ${type === INTEGER ? 'int' : 'nat'} holds for every type of the class of ${overloaded.map(({ name }) => name).join(', ')}`;
    return {
      statement: { ...at(type), axioms: general.axioms },
      assumptions: [{ kind: 'type-instance', text }],
      finiteRuns: false,
    };
  }
}

/**
 * Throws `Unsupported` if the term reaches some `f_dom`, and the kernel's domain of `f` may differ from Isabelle's at
 * any type at which `f` has been translated.
 */
export function insistOnSameDomains(constants: Constants, term: Typed): void {
  const functions = reachedBy(term).flatMap(({ meaning }) => (meaning.kind === 'domain' ? [meaning.of] : []));
  for (const entity of functions) constants.at(entity, logicType(entity.type));
  for (const instance of [...constants.instances.values()].filter(({ entity }) => functions.includes(entity)))
    new FunctionTranslator(constants, instance).insistOnSameDomain();
}

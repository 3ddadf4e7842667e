/**
 * Translates a lemma into a statement of the logic. A polymorphic one comes with the types at which to test it, and
 * with an instance to prove if the general statement cannot be.
 */
import { implies } from '../../../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import type { Constant, Term } from '../../../trusted/logic/terms.ts';
import { INTEGER, type Type, type TypeSubstitution } from '../../../trusted/logic/types.ts';
import {
  ifSupported,
  type Model,
  type Specialised,
  type Statement,
  Unsupported,
} from '../../../trusted/statement.ts';
import type { Lemma } from '../commands/lemmas.ts';
import { placeOf } from '../syntax/source.ts';
import { within } from '../typing.ts';
import type { Entity, Typed } from '../entities.ts';
import { CLASSES, METHODS } from './builtins.ts';
import { type Constants, definitionOf } from './constants.ts';
import { bindingListed } from './finite-sets.ts';
import { FunctionTranslator, type Obligation } from './functions.ts';
import { hintsOf } from './hints.ts';
import { invariantsOf } from './invariants.ts';
import { freeIn, opened } from './predicates.ts';
import { insistSetsApart } from './sets.ts';
import { Translator } from './terms.ts';
import { logicType } from './types.ts';

/**
 * `isFree` says whether no axiom constrains a constant that is only declared, so that a counterexample may choose its
 * value. `fixed` gives types to some of the lemma's type variables, to state it at those types only.
 */
export function statementOf(
  constants: Constants,
  lemma: Lemma,
  isFree: (entity: Entity) => boolean,
  fixed: TypeSubstitution = new Map(),
): Statement {
  const { formula, classes, span } = lemma;
  insistSetsApart(formula);
  const instances = [...CLASSES].flatMap(([type, own]) =>
    classes.every((name) => own.has(name)) ? [type] : [],
  );
  const overloaded = constants.overloadedIn([formula]);
  const free = reached(formula)
    .filter(
      (entity) =>
        entity.meaning.kind === 'declared' && isFree(entity) && logicType(entity.type).variables.length === 0,
    )
    .map((entity) => constants.at(entity, logicType(entity.type)));

  function at(types: TypeSubstitution): Statement {
    const translator = new Translator(constants, types);
    const claim = bindingListed(translator, formula, freeIn(formula), (given) =>
      opened(given, translator.term(formula)),
    );
    insistOnSameDomains(constants, formula);
    const { variables } = claim;
    const premises = [...invariantsOf(translator, variables, lemma), ...claim.premises];
    const obligation = { variables, formula: implies(premises, claim.conclusion) };
    if (instances.length === 0 && typeVariablesOf(obligation.formula).length > 0)
      throw new Unsupported(
        `neither nat nor int is known to be of the classes ${classes.join(', ')}`,
        placeOf(span),
      );
    const [model, ...others] = [...instances, INTEGER]
      .slice(0, overloaded.length > 0 && types.size === 0 ? instances.length : 1)
      .map((type) => modelOf(constants, obligation, type, free));
    const hints = hintsOf(constants, { lemma, variables, types });
    return { ...obligation, model, otherModels: others, hints };
  }

  function instance(): Specialised | undefined {
    const [type] = instances;
    if (overloaded.length === 0 || fixed.size > 0) return undefined;
    const text = `what holds at ${type === INTEGER ? 'int' : 'nat'} holds for every type of the class of ${overloaded.map(({ name }) => name).join(', ')}`;
    return {
      statement: at(new Map(overloaded.map((each) => [each, type]))),
      assumptions: [{ kind: 'type-instance', text }],
      finiteRuns: false,
    };
  }

  return { ...at(fixed), instance };
}

/**
 * The instance at which a statement is tested. Every type variable becomes the same `type`, so that each overloaded
 * constant has a single meaning.
 */
export function modelOf(
  constants: Constants,
  { variables, formula }: Obligation,
  type: Type,
  free: readonly Constant[],
): Model {
  const params = [...typeVariablesOf(formula), ...variables.flatMap((each) => each.type.variables)];
  const meaning = (name: string): Term | undefined => {
    const entity = METHODS.has(name) ? constants.entities.get(name) : undefined;
    if (!entity) return undefined;
    const general = logicType(entity.type);
    const special = logicType(entity.type, new Map(general.variables.map((each) => [each, type])));
    return ifSupported(() => new Translator(constants, new Map()).constant(entity, special, [], entity.span));
  };
  return { types: new Map(params.map((param) => [param, type])), meaning, free };
}

/**
 * Throws `Unsupported` if the term reaches some `f_dom`, and the kernel's domain of `f` may differ from Isabelle's at
 * any type at which `f` has been translated.
 */
export function insistOnSameDomains(constants: Constants, term: Typed): void {
  const functions = reached(term).flatMap(({ meaning }) => (meaning.kind === 'domain' ? [meaning.of] : []));
  for (const entity of functions) constants.at(entity, logicType(entity.type));
  for (const instance of [...constants.instances.values()].filter(({ entity }) => functions.includes(entity)))
    new FunctionTranslator(constants, instance).insistOnSameDomain();
}

function reached(formula: Typed): readonly Entity[] {
  const inside = (terms: readonly Typed[]): readonly Entity[] =>
    terms.flatMap(within).flatMap((part) => (part.kind === 'constant' ? [part.entity] : []));
  const found = new Set(inside([formula]));
  for (const entity of found) for (const inner of inside(definitionOf(entity))) found.add(inner);
  return [...found];
}

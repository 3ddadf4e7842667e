/** A property as a statement of the logic, and the instance at which it is tested. */
import { TRUE } from '../../../trusted/logic/formulas.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import { INTEGER, sameItems, typeVariable } from '../../../trusted/logic/types.ts';
import {
  type CrashDoubt,
  ifSupported,
  type Model,
  type Specialised,
  type Statement,
  Unsupported,
} from '../../../trusted/statement.ts';
import {
  asFunction,
  assign,
  type Assignment,
  assignment,
  type Monotype,
  resolve,
  type Rigid,
  rigid,
  rigidsOf,
  spine,
  variableName,
} from '../../inference/types.ts';
import { arityOf, datatypeOf, LIST, listOf, preludeName } from '../builtins.ts';
import type { Binding, Class, Constraint, Method } from '../core.ts';
import { insistUsable, schemeOf } from '../failures.ts';
import { isRunIndirectly } from '../modules/properties.ts';
import { GEN, isTested, whyNotProperty } from '../modules/propositions.ts';
import { typeKey } from '../typing/display.ts';
import { inherits } from '../typing/instances.ts';
import { withSuperclasses } from '../typing/superclasses.ts';
import { claimOf } from './claims.ts';
import { withContainers } from './container-statements.ts';
import { Definition, Family, LITERALLY } from './definition.ts';
import { define, methodTerm } from './expressions.ts';
import { newFrame } from './frame.ts';
import { inEachReading, once, type Reading } from './generators/readings.ts';
import { lawfulAtInteger, lawsFor } from './laws.ts';
import { mayCrash } from './partial-methods.ts';
import { insistStatable } from './polymorphism.ts';
import { forbidInnerQuantifiers } from './quantifiers.ts';
import { reachedBy } from './reached.ts';
import { ground } from './specialisation.ts';
import { withoutSteps } from './steps.ts';
import { type HaskellTheory, placed } from './theory.ts';
import { typeParams } from './types.ts';
import { isUnchecked } from './unchecked.ts';

const ENDLESS_TEXT =
  'GHC may hang here: a strict text or byte string is built in full, and this one may have no end.';
const INDIRECT =
  'The suite runs this only on the arguments that other properties give it, and those have verdicts of their own.';
const UNSURE_CRASH =
  'GHC may not crash here: it depends on how much a function of the standard library evaluates, on a range that never ends, or on a property that is forced but not tested.';

/** Translates a property. `fixed` gives types to some of its type variables, to state it at those types only. */
export function statementOf(
  binding: Binding,
  theory: HaskellTheory,
  fixed: Assignment = new Map(),
): Statement {
  insistUsable(binding);
  const reason = whyNotProperty(binding);
  if (reason) throw new Unsupported(reason, undefined, 'a type that no property has');
  const parts = isTested(binding) ? testedParts(schemeOf(binding).type) : [];
  const [tester] = parts.flatMap((part) => theory.testerAt(part) ?? []);
  if (tester) throw new Unsupported(`${tester} may change how this property is tested, which is not covered`);
  forbidInnerQuantifiers(theory);
  return inEachReading(statementAt(fixed, [], binding, theory, 'general'), (each) =>
    withContainers(each, theory),
  );
}

/** The types whose `Testable` instances a test goes through: the property's, its results, and TIP's operands. */
function testedParts(type: Monotype): Monotype[] {
  const result = asFunction(type)?.[1];
  if (result) return [type, ...testedParts(result)];
  const datatype = datatypeOf(type);
  return datatype?.role || datatype?.name === GEN ? [type, ...spine(type).args.flatMap(testedParts)] : [];
}

/** The statement, with `Integer` for some of the type variables that `fixed` leaves. */
function statementAt(
  fixed: Assignment,
  integers: readonly Rigid[],
  binding: Binding,
  theory: HaskellTheory,
  reading: Reading,
  literal: boolean = false,
): Statement {
  const { variables: quantified, context } = schemeOf(binding);
  const params: Rigid[] = [];
  const origins: Rigid[] = [];
  const general = quantified.map((each) => fixed.get(each) ?? each);
  const open = [...new Set(general.flatMap(rigidsOf))];
  const chosen = assignment(
    open,
    open.map((each) => {
      if (integers.includes(each)) return theory.root.scope.preludeType('Integer');
      if (standsForList(each, binding)) return LIST;
      origins.push(each);
      return (params[params.length] = rigid(variableName(params.length)));
    }),
  );
  const types = assignment(
    quantified,
    general.map((each) => assign(each, chosen)),
  );
  insistStatable(binding, types);
  const at = fixed.size > 0 ? `@${general.map(typeKey).join()}` : '';
  const name = `${binding.name} statement${at}${integers.length > 0 ? ' at Integer' : ''}${literal ? LITERALLY : ''}`;
  const definition = new Definition(theory, new Family(name, typeParams(params), literal));
  const { params: written, body: steps } = define(name, binding, newFrame(definition, binding, types));
  const body = withoutSteps(steps, theory);

  const source = { binding, name, params, written, body, literal, isAtInteger: integers.length > 0 };
  const claim = claimOf(source, reading, theory);
  const { variables, formula, shown } = claim;
  if (claim.isEmpty && reading !== 'general') throw new Unsupported('no value of a generator is known');
  const constraints = [
    ...context.flatMap((each) => withSuperclasses({ class: each.class, type: ground(each.type, types) })),
    ...claim.context.flatMap(withSuperclasses),
  ].filter(({ type }) => rigidsOf(type).length > 0);
  const doubt = (terms: readonly Term[]): string | undefined => {
    if (!isTested(binding)) return undefined;
    return written.length > 0 && isRunIndirectly(binding, theory.root) ? INDIRECT : claim.doubt(terms);
  };
  const crashDoubt = once((): CrashDoubt => {
    const caught = claim.crashDoubt();
    if (caught) return { why: caught };
    const other = ifSupported(() => statementAt(fixed, integers, binding, theory, reading, true));
    return {
      why: UNSURE_CRASH,
      unless: other && sameItems(other.variables, variables) ? other : undefined,
      provided: reading === 'counterexample' ? claim.skeleton() : undefined,
    };
  });
  const model = modelOf(binding, params, constraints, theory, literal);
  const hasGenerators = claim.generators !== 'none' && isTested(binding);
  const isRough = (): boolean => hasGenerators || theory.rough.has(name) || reachedBy(formula, theory).rough;
  const hangDoubt = once(() =>
    ifSupported(() => reachedBy(formula, theory).packs) ? ENDLESS_TEXT : undefined,
  );
  const inReading = (other: Reading) => (): Statement | undefined =>
    ifSupported(() => placed(binding.place, () => statementAt(fixed, integers, binding, theory, other)));
  const generated = hasGenerators &&
    reading === 'general' && {
      atLeast: inReading('proof'),
      atMost: inReading('counterexample'),
      isWritten: claim.generators === 'written',
    };
  const statement: Statement = {
    ...{ variables, formula, model, doubt, crashDoubt, hangDoubt, mayCrash, isRough },
    ...(shown && { shown }),
    ...(generated && { generated }),
  };
  const reached = constraints.length > 0 && ifSupported(() => reachedBy(formula, theory));
  if (!reached) return statement;

  const labelOf = (i: number): string => (binding.signature ? origins : params)[i].name;
  const lawful =
    integers.length > 0
      ? []
      : params.flatMap((param, i) => lawfulAtInteger(param, labelOf(i), constraints, reached) ?? []);
  const instance = (): Specialised => ({
    statement: statementAt(
      fixed,
      lawful.map(({ param }) => origins[params.indexOf(param)]),
      binding,
      theory,
      reading,
    ),
    assumptions: lawful.map(({ assumption }) => assumption),
    finiteRuns: lawful.some(({ embeds }) => embeds),
  });
  const others = constraints.filter(({ type }) => !lawful.some(({ param }) => resolve(type) === param));
  return {
    ...statement,
    ...(lawful.length > 0 && { instance }),
    axioms: lawsFor(others, reached, binding, theory),
  };
}

/**
 * Whether a type variable is read as the list type. Without a signature, a property that uses `length` or `elem` is
 * inferred for any `Foldable`, but its author means lists.
 */
export function standsForList(variable: Rigid, binding: Binding): boolean {
  const classes = schemeOf(binding).context.filter(({ type }) => resolve(type) === variable);
  return (
    !binding.signature &&
    classes.length > 0 &&
    classes.every((each) => each.class.name === preludeName('Foldable'))
  );
}

function modelOf(
  binding: Binding,
  params: readonly Rigid[],
  context: readonly Constraint[],
  theory: HaskellTheory,
  literal: boolean,
): Model {
  const { instances, scope } = theory.root;
  const integer = scope.preludeType('Integer');
  const constrained = params.filter((param) => context.some(({ type }) => rigidsOf(type).includes(param)));
  const candidates = (): Monotype[] => {
    const heads = instances
      .all()
      .filter((each) => each.place && each.class.variables.length === 1)
      .map(({ head }) => head);
    const own = heads.map(({ variables, type }) =>
      assign(
        type,
        assignment(
          variables,
          variables.map(() => integer),
        ),
      ),
    );
    const closed = (type: Monotype): boolean => arityOf(type) === spine(type).args.length;
    return [
      integer,
      listOf(integer),
      ...own.filter(closed),
      scope.preludeType('Int'),
      scope.preludeType('Bool'),
    ];
  };
  const suits =
    (variables: readonly Rigid[]) =>
    (type: Monotype): boolean => {
      const types = assignment(
        variables,
        variables.map(() => type),
      );
      const relevant = context.filter((each) =>
        rigidsOf(each.type).some((variable) => variables.includes(variable)),
      );
      return relevant.every((each) => instances.holds({ class: each.class, type: assign(each.type, types) }));
    };
  // A method has one meaning, so that variables share a type where they can.
  const common = constrained.length > 0 ? candidates().find(suits(constrained)) : undefined;
  const chosen = new Map(constrained.map((param) => [param, common ?? candidates().find(suits([param]))]));

  const typeFor = (wanted: Class): Monotype | undefined => {
    const owners = context.filter((each) => inherits(each.class, wanted));
    const types = new Set(owners.map(({ type }) => chosen.get(resolve(type) as Rigid)));
    return types.size === 1 ? [...types][0] : undefined;
  };
  const types = params.map((param) => {
    const type = chosen.get(param);
    return [typeVariable(param.name), type ? theory.types.logical(type) : INTEGER] as const;
  });
  return { types: new Map(types), meaning: meaningsAt(typeFor, binding, theory, literal) };
}

/**
 * Interprets each method at a type variable, for testing: it becomes the method of the instance at the type that
 * `typeFor` gives for its class.
 */
export function meaningsAt(
  typeFor: (wanted: Class) => Monotype | undefined,
  binding: Binding,
  theory: HaskellTheory,
  literal: boolean = false,
): Model['meaning'] {
  const meanings = new Map<string, Term | undefined>();
  return (name: string): Term | undefined => {
    if (isUnchecked(name)) return TRUE;
    const { entity, copy } = theory.entry(name) ?? {};
    const type = copy && typeFor((entity as Method).class);
    if (!copy || !type || meanings.has(name)) return meanings.get(name);
    const typeArgs = copy.types.map((each) => assign(each, assignment([copy.params[0]], [type])));
    const family = new Family(
      `${binding.name} model ${name}${literal ? LITERALLY : ''}`,
      typeParams(copy.params.slice(1)),
      literal,
    );
    const translate = (): Term => methodTerm(entity as Method, typeArgs, family, binding, theory);
    meanings.set(
      name,
      ifSupported(() => placed(undefined, translate)),
    );
    return meanings.get(name);
  };
}

/**
 * Confines formulas to the values that stand for something (see `invariant-types.ts`). Variables, quantifiers and the
 * choice range over those alone, and functions are equal if they agree on them.
 */
import type { FunctionDefinition, Rule } from '../../../trusted/logic/declarations.ts';
import { and, caseOf, equals, forall, implies, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  constant,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type NamedType, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Entity, Typed } from '../entities.ts';
import type { Span } from '../syntax/source.ts';
import { within } from '../typing.ts';
import { type Constants, definitionOf, isMethod } from './constants.ts';
import { hasInvariant, UNIFORM } from './invariant-types.ts';
import { isOpaqueType, keyOf, logicType } from './types.ts';

/** What is needed of the translator of terms, which in turn calls `relativised`. */
interface Translator {
  readonly constants: Constants;
  constant(entity: Entity, type: Type, args: readonly Term[], span: Span): Term;
}

/** After the key of a datatype, it names the function that says whether the fields of a value are valid. */
export const VALID = '#valid';

/** A datatype that is not uniform has fields of ever new types. */
const MOST_TYPES = 200;

/** The types for which such a function has been called, by its name. */
const validities = new WeakMap<Constants, Map<string, Type>>();

function fieldsOf(constants: Constants, type: Type): readonly (readonly Type[])[] {
  const isData = type.kind === 'named' && constants.types.get(type.name)?.constructors.length;
  return isData ? constants.constructorsOf(type).map((each) => uncurry(each.type).from) : [];
}

/** Whether two values can differ in the logic and not in Isabelle, as functions do that differ on an invalid argument. */
function isLoose(constants: Constants, type: Type): boolean {
  const reached = new Set([type]);
  for (const each of reached) {
    if (!hasInvariant(constants.types, each)) continue;
    if (reached.size > MOST_TYPES || (isArrow(each) && hasInvariant(constants.types, each.args[0])))
      return true;
    for (const part of isArrow(each) ? each.args : fieldsOf(constants, each).flat()) reached.add(part);
  }
  return false;
}

function insistNotLoose(constants: Constants, type: Type): void {
  if (isLoose(constants, type))
    throw new Unsupported(
      'a set or a function over a typedef is supported only as a whole value, and not inside another',
    );
}

/** That the value stands for one of Isabelle's. It is empty if every value of its type does. */
function validity(translator: Translator, value: Term): readonly Term[] {
  const { constants } = translator;
  const { type } = value;
  if (!hasInvariant(constants.types, type)) return [];
  if (isArrow(type)) {
    insistNotLoose(constants, type.args[0]);
    const x = new Names([value]).fresh('x', type.args[0]);
    return validity(translator, apply(value, [x])).map((result) =>
      forall([x], implies(validity(translator, x), result)),
    );
  }
  const invariant = constants.types.get(type.name)?.invariant;
  const own = invariant ? [translator.constant(invariant, arrow([type], BOOL), [value], invariant.span)] : [];
  if (!fieldsOf(constants, type).some((fields) => fields.some((each) => hasInvariant(constants.types, each))))
    return own;
  const name = keyOf(type) + VALID;
  validities.set(constants, (validities.get(constants) ?? new Map<string, Type>()).set(name, type));
  return [apply(constant(name, type.variables, arrow([type], BOOL)), [value]), ...own];
}

/** The definition of the function of this name, if it is one that says whether the fields of a value are valid. */
export function validityNamed(translator: Translator, name: string): FunctionDefinition | undefined {
  const type = validities.get(translator.constants)?.get(name);
  if (!type) return undefined;
  const names = new Names();
  const value = names.fresh('x', type);
  const branches = fieldsOf(translator.constants, type).map((types) => {
    const fields = types.map((each) => names.fresh('y', each));
    const conditions = fields.flatMap((each) => validity(translator, each));
    return lambda(fields, conditions.length > 0 ? and(conditions) : TRUE);
  });
  const body = caseOf(value, branches, BOOL);
  return { kind: 'function', name, typeParams: type.variables, params: [value], body };
}

function equality(translator: Translator, left: Term, right: Term): Term {
  const { type } = left;
  if (!isLoose(translator.constants, type)) return equals(left, right);
  if (!isArrow(type)) insistNotLoose(translator.constants, type);
  const x = new Names([left, right]).fresh('x', (type as NamedType).args[0]);
  const pointwise = equality(translator, apply(left, [x]), apply(right, [x]));
  return forall([x], implies(validity(translator, x), pointwise));
}

/** What a constant that is only declared means at its type. `plain` is its meaning where no type has an invariant. */
export function relativised(translator: Translator, entity: Entity, plain: Term): Term {
  const { name, label } = entity;
  const isOwn = name.startsWith('Main.') && !UNIFORM.has(name) && !isMethod(entity);
  if (!isOwn || !hasInvariant(translator.constants.types, plain.type)) return plain;
  const names = new Names();
  const first = names.fresh('P', (plain.type as NamedType).args[0]);
  if (name === 'Main.eq') {
    const second = names.fresh('Q', first.type);
    return lambda([first, second], equality(translator, first, second));
  }
  if (!['Main.All', 'Main.all', 'Main.Ex', 'Main.Eps'].includes(name))
    throw new Unsupported(`${label} is not supported at a type from a typedef`);
  const x = names.fresh('x', (first.type as NamedType).args[0]);
  if (name === 'Main.Eps') insistNotLoose(translator.constants, x.type);
  const [guards, body] = [validity(translator, x), apply(first, [x])];
  const confined = ['All', 'all'].includes(label) ? implies(guards, body) : and([...guards, body]);
  return guards.length > 0 ? lambda([first], apply(plain, [lambda([x], confined)])) : plain;
}

/** The rule, for valid values only. An argument of its conclusion is valid wherever the predicate is asked about. */
export function relativisedRule(translator: Translator, { variables, premises, conclusion }: Rule): Rule {
  const args = argsOf(conclusion);
  // Any other argument is compared with the one that is asked about.
  for (const arg of args)
    if (
      arg.kind !== 'variable' ||
      args.some((other, i) => i !== args.indexOf(arg) && subterms(other).has(arg))
    )
      insistNotLoose(translator.constants, arg.type);
  const guards = variables.flatMap((each) => (args.includes(each) ? [] : validity(translator, each)));
  return { variables, premises: [...new Set([...guards, ...premises])], conclusion };
}

/**
 * The premises that a statement gets from the types of its variables, which include those of its outermost quantifiers,
 * and of the constants that are only declared. May throw `Unsupported`.
 */
export function invariantsOf(
  translator: Translator,
  variables: readonly Variable[],
  { formula }: { readonly formula: Typed },
): readonly Term[] {
  const { constants } = translator;
  if (![...constants.types.values()].some(({ invariant }) => invariant)) return [];
  const reached = new Set<Entity>();
  const add = (terms: readonly Typed[]): void => {
    for (const part of terms.flatMap(within)) if (part.kind === 'constant') reached.add(part.entity);
  };
  add([formula]);
  for (const entity of reached) add(definitionOf(entity));
  const declared = [...reached]
    .filter(
      (entity) => entity.meaning.kind === 'declared' && !entity.name.startsWith('Main.') && !isMethod(entity),
    )
    .map((entity) => constants.at(entity, logicType(entity.type)))
    .filter(({ typeArgs }) => typeArgs.every(isOpaqueType));
  return [...variables, ...declared].flatMap((each) => validity(translator, each));
}

/** Says of a value that every map and set in it is valid: its keys are in ascending order. */
import { and, caseOf, forall, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names } from '../../../trusted/logic/substitution.ts';
import { apply, constant, lambda, type Term, type Variable, variable } from '../../../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type NamedType, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { LIST } from '../builtins.ts';
import { typeKey } from '../typing/display.ts';
import { modelAt, orderAt } from './container-models.ts';
import { keyTypeOf, MAP_TYPE, MAPS, modelBinding, ORDER, SETS } from './containers.ts';
import { holdsType } from './reached.ts';
import type { HaskellTheory } from './theory.ts';

/** A type whose values have parts of more types than this is taken to be irregular. */
const MOST_TYPES = 500;

const TREE = 'Data.Tree.Tree';

export function holdsKeys(type: Type, theory: HaskellTheory): boolean {
  return holdsType(type, (part) => keyTypeOf(part) !== undefined, theory);
}

/** `True` itself if the value can hold no map or set. */
export function validity(value: Term, theory: HaskellTheory): Term {
  const { type } = value;
  if (type.kind !== 'named' || !holdsKeys(type, theory)) return TRUE;
  if (isArrow(type)) {
    const input = new Names([value]).fresh('x', type.args[0]);
    const result = validity(apply(value, [input]), theory);
    return result === TRUE ? TRUE : forall([input], result);
  }
  const key = keyTypeOf(type);
  const own = key ? ordered(value, key, theory) : TRUE;
  const isCollection = key !== undefined || type.name === LIST.name;
  if (recursThrough(isCollection ? itemTypes(type) : fieldTypes(type, theory), type, theory))
    return all([own, apply(recursiveValidity(type, theory), [value])]);
  const isValid = (part: Variable): Term => validity(part, theory);
  return isCollection ? all([own, ofItems(value, isValid, theory)]) : ofFields(value, isValid, theory);
}

/** That a claim holds of each key and value of a map, or each element of a set or a tree. Undefined for any other type. */
export function ofEachItem(
  value: Term,
  claim: (item: Variable) => Term,
  theory: HaskellTheory,
): Term | undefined {
  const type = value.type as NamedType;
  if (type.name === TREE) {
    const flatten = modelAt(modelBinding('Data.Tree', 'flatten'), type.args, theory);
    return ofItems(apply(flatten, [value]), claim, theory);
  }
  return keyTypeOf(type) && ofItems(value, claim, theory);
}

/** For a list, a map or a set. */
function ofItems(value: Term, claim: (item: Variable) => Term, theory: HaskellTheory): Term {
  const names = new Names([value]);
  const items = itemTypes(value.type as NamedType).map((item) => names.fresh('x', item));
  const known = all(items.map(claim));
  return known === TRUE ? TRUE : apply(every(value.type as NamedType, theory), [lambda(items, known), value]);
}

function itemTypes(type: NamedType): readonly Type[] {
  return type.args.slice(keyTypeOf(type) ? 1 : 0);
}

function all(formulas: readonly Term[]): Term {
  return and(formulas.filter((formula) => formula !== TRUE));
}

function ordered(value: Term, key: Type, theory: HaskellTheory): Term {
  const { name, args } = value.type as NamedType;
  const [tag, , ...rest] = args;
  const valid = modelAt(modelBinding(name === MAP_TYPE ? MAPS : SETS, 'valid'), [key, tag, ...rest], theory);
  return apply(valid, [orderAt(key, theory), value]);
}

/** The library's `all` for a list, a map or a set. */
function every({ name, args }: NamedType, theory: HaskellTheory): Term {
  if (name === LIST.name) return modelAt(modelBinding(ORDER, 'everyItem'), args, theory);
  const [tag, ...items] = args;
  const binding = name === MAP_TYPE ? modelBinding(MAPS, 'everyEntry') : modelBinding(SETS, 'everyKey');
  return modelAt(binding, [...items, tag], theory);
}

function ofFields(value: Term, claim: (field: Variable) => Term, theory: HaskellTheory): Term {
  const cases = theory.types.constructorsOf(value.type).map((constructor) => {
    const names = new Names([value]);
    const fields = uncurry(constructor.type).from.map((field) => names.fresh('x', field));
    return { fields, formula: all(fields.map(claim)) };
  });
  const branches = cases.map(({ fields, formula }) => lambda(fields, formula));
  return cases.every(({ formula }) => formula === TRUE) ? TRUE : caseOf(value, branches, BOOL);
}

/** A function that goes through the fields of a recursive type. For a map or a set, it leaves out the order of its own keys. */
function recursiveValidity(type: NamedType, theory: HaskellTheory): Term {
  const typeParams = type.variables;
  const name = `${MAPS}.validIn@${typeKey(theory.monotype(type))}`;
  const self = constant(name, typeParams, arrow([type], BOOL));
  const param = variable('whole', type);
  const claim = (field: Variable): Term =>
    field.type === type ? apply(self, [field]) : validity(field, theory);
  theory.register(name, {
    entity: modelBinding(MAPS, 'valid'),
    label: 'valid',
    place: undefined,
    draft: () => ({
      kind: 'function',
      name,
      typeParams,
      params: [param],
      body: ofFields(param, claim, theory),
    }),
  });
  return self;
}

function fieldTypes(type: Type, theory: HaskellTheory): readonly Type[] {
  if (type.kind !== 'named') return [];
  if (isArrow(type)) return [type.args[1]];
  const isData = theory.types.copyNamed(type.name) && holdsKeys(type, theory);
  return isData ? theory.types.constructorsOf(type).flatMap((each) => uncurry(each.type).from) : [];
}

/** Whether a value of one of these types may have a part of the type `whole`. */
function recursThrough(types: readonly Type[], whole: Type, theory: HaskellTheory): boolean {
  const parts = new Set(types);
  for (const part of parts) {
    if (parts.size > MOST_TYPES) throw new Unsupported('a map in an irregular datatype is not covered');
    for (const field of fieldTypes(part, theory)) parts.add(field);
  }
  return parts.has(whole);
}

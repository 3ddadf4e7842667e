/** Datatypes: mutual, nested and infinitely branching. Their values are the well-founded trees. */
import type { Datatype } from '../logic/declarations.ts';
import { caseName, forall, implies } from '../logic/formulas.ts';
import { Names } from '../logic/substitution.ts';
import { apply, type Term } from '../logic/terms.ts';
import {
  arrow,
  BOOL,
  insist,
  isArrow,
  namedType,
  type Type,
  type TypeVariable,
  typeVariable,
  uncurry,
} from '../logic/types.ts';
import type { Entry, Vocabulary } from './vocabulary.ts';

export function admitDatatypes(vocabulary: Vocabulary, group: readonly Datatype[]): void {
  for (const datatype of group) {
    insist(datatype.kind === 'datatype', 'this is not a datatype');
    const wraps = datatype.constructors.length === 1 && fieldsOf(datatype).length === 1;
    insist(wraps || !datatype.irrefutable, 'only a type with one constructor and one field is irrefutable');
    for (const field of fieldsOf(datatype)) {
      vocabulary.checkType(field, group);
      insistPositive(vocabulary, group, field, false);
    }
  }
  // Positivity has shown that all recursion is uniform, and so this search ends.
  for (const datatype of group) {
    const params = datatype.typeParams.map(() => true);
    insist(hasValue(vocabulary, group, datatype, params, []), 'it has no finite value');
  }
  vocabulary.extend(group, group.flatMap(entriesOf));
}

function fieldsOf(datatype: Datatype): readonly Type[] {
  return datatype.constructors.flatMap(({ fields }) => fields);
}

function selfOf({ name, typeParams }: Datatype): Type {
  return namedType(name, typeParams);
}

/** A type of the group occurs only at its own parameters, and never to the left of an arrow. */
function insistPositive(vocabulary: Vocabulary, group: readonly Datatype[], type: Type, left: boolean): void {
  if (type.kind === 'variable') return;
  const member = group.find(({ name }) => name === type.name);
  if (member) {
    insist(!left, 'it occurs in the argument of a function that it contains');
    insist(type === selfOf(member), 'it contains itself at other type arguments');
    return;
  }
  const outer = vocabulary.datatype(type);
  type.args.forEach((arg, i) => {
    const negative = outer ? isNegative(vocabulary, outer, outer.typeParams[i], []) : i === 0;
    insistPositive(vocabulary, group, arg, left || negative);
  });
}

/** Whether an admitted datatype takes its parameter to the left of an arrow, by whatever way. */
function isNegative(vocabulary: Vocabulary, datatype: Datatype, param: TypeVariable, seen: Type[]): boolean {
  const visit = namedType(datatype.name, [param]);
  if (seen.includes(visit)) return false;
  seen.push(visit);
  const within = (type: Type): boolean => {
    if (type.kind === 'variable' || !type.variables.includes(param)) return false;
    if (isArrow(type)) return type.args[0].variables.includes(param) || within(type.args[1]);
    const inner = vocabulary.datatype(type) as Datatype;
    return type.args.some(
      (arg, i) =>
        within(arg) ||
        (arg.variables.includes(param) && isNegative(vocabulary, inner, inner.typeParams[i], seen)),
    );
  };
  return fieldsOf(datatype).some(within);
}

/** Whether a value can be built, given which of the parameters have one. `path` holds the attempts under way. */
function hasValue(
  vocabulary: Vocabulary,
  group: readonly Datatype[],
  datatype: Datatype,
  params: readonly boolean[],
  path: readonly string[],
): boolean {
  const attempt = `${params.join()} ${datatype.name}`;
  if (path.includes(attempt)) return false;
  const inhabited = (type: Type): boolean => {
    if (type.kind === 'variable') return params[datatype.typeParams.indexOf(type)] ?? true;
    if (isArrow(type)) return inhabited(type.args[1]);
    const inner = group.find(({ name }) => name === type.name) ?? vocabulary.datatype(type);
    return !inner || hasValue(vocabulary, group, inner, type.args.map(inhabited), [...path, attempt]);
  };
  return datatype.constructors.some(({ fields }) => fields.every(inhabited));
}

function entriesOf(datatype: Datatype): readonly Entry[] {
  const { name, typeParams, constructors } = datatype;
  const self = selfOf(datatype);
  // Longer than each parameter's name, and so none of them.
  const result = typeVariable(`${typeParams.map((param) => param.name).join('')}'`);
  const branches = constructors.map(({ fields }) => arrow(fields, result));
  const type = arrow([self, ...branches], result);
  return [
    { kind: 'case', name: caseName(name), typeParams: [...typeParams, result], type, datatype },
    ...constructors.map(({ name, fields }, index): Entry => {
      return { kind: 'constructor', name, typeParams, type: arrow(fields, self), datatype, index };
    }),
  ];
}

/**
 * `∀ P₁ … Pₙ. cases ⟹ ∀x. P₁ x`, with a case for each constructor of each type. A case has a hypothesis for
 * each field that is, or returns, one of the types. Any choice of types is sound, as a field is below its whole.
 */
export function datatypeInduction(vocabulary: Vocabulary, types: readonly Type[]): Term {
  insist(types.length > 0, 'induction needs a type');
  for (const type of types) vocabulary.checkType(type);
  const names = new Names();
  const predicates = types.map((type) => names.fresh('P', arrow([type], BOOL)));
  const cases = types.flatMap((type, i) =>
    vocabulary.constructors(type).map((constructor) => {
      const fields = uncurry(constructor.type).from.map((field) => names.fresh('x', field));
      const hypotheses = fields.flatMap((field) => {
        const { from, to } = uncurry(field.type);
        if (!types.includes(to)) return [];
        const args = from.map((arg) => names.fresh('y', arg));
        return [forall(args, apply(predicates[types.indexOf(to)], [apply(field, args)]))];
      });
      return forall(fields, implies(hypotheses, apply(predicates[i], [apply(constructor, fields)])));
    }),
  );
  const x = names.fresh('x', types[0]);
  return forall(predicates, implies(cases, forall([x], apply(predicates[0], [x]))));
}

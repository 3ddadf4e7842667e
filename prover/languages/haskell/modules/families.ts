/** Declares a module's type families, associated or not, and their equations. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { generalise } from '../../inference/schemes.ts';
import { assign, leaves, type Monotype, type Rigid, rigid } from '../../inference/types.ts';
import { matchType } from '../../inference/unification.ts';
import { packed, unpacked } from '../builtins.ts';
import type { Class, DataType } from '../core.ts';
import { SourceError } from '../errors.ts';
import { attempt, insistUsable } from '../failures.ts';
import { insistKnown } from '../opaque-types.ts';
import { resolveConstraint } from '../scope/constraints.ts';
import { spineIn } from '../scope/type-operators.ts';
import { freeTypeVariables, quantify, resolveType } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { typeSpine, unquantify } from '../syntax/types.ts';
import { addEquation, type Equation, mentionsFamily, reduceClosed, reduceOpen } from '../typing/families.ts';
import type { Module } from './module.ts';

/** For an associated type, the equation that serves the instances which have none. */
const DEFAULTS = new WeakMap<DataType, Equation>();

export function declareFamily(module: Module, declaration: syntax.DeclarationOf<'family'>): DataType {
  const { name, params, equations, place } = declaration;
  const family: DataType = {
    ...module.entity(name.text, place),
    kind: 'constant',
    params: params.map(({ text }) => rigid(text)),
    constructors: [],
    reduce: (argument) => (equations ? reduceClosed : reduceOpen)(family, argument),
  };
  // Kinds are not read, and could tell its equations apart.
  if (module.tree.mayBindKinds)
    family.failure = new Unsupported('a type family beside a kind variable is not covered', place);
  return module.declareType(family, name.place);
}

/** Reads all the module's equations, once its types and classes have their names. */
export function defineFamilies(module: Module): void {
  const { declarations } = module.tree;
  for (const declaration of declarations) {
    if (declaration.kind === 'equation') addOpen(module, declaration);
    if (declaration.kind === 'instance')
      for (const each of equationsIn(declaration)) addOpen(module, each, associatedIn(module, declaration));
    if (declaration.kind === 'class') for (const each of equationsIn(declaration)) addDefault(module, each);
    if (declaration.kind !== 'family' || !declaration.equations) continue;
    const family = module.own.types.find(({ label }) => label === declaration.name.text) as DataType;
    module.attempt([family], () => {
      for (const each of declaration.equations ?? []) addEquation(family, resolveEquation(module, each));
    });
  }
  for (const each of declarations) if (each.kind === 'instance') applyDefaults(module, each);
}

function equationsIn({
  body,
}: syntax.DeclarationOf<'class' | 'instance'>): syntax.DeclarationOf<'equation'>[] {
  return body.filter((each) => each.kind === 'equation');
}

/** The associated types of an instance's class. Its equations may name them however they are in scope. */
function associatedIn(module: Module, declaration: syntax.DeclarationOf<'instance'>): readonly DataType[] {
  const { head } = typeSpine(unquantify(declaration.head).body);
  const [parent, ...others] =
    head.kind === 'constructor'
      ? module.scope.types.candidates(head.name).filter(({ kind }) => kind !== 'missing')
      : [];
  return parent?.kind === 'class' && others.length === 0 ? parent.families : [];
}

function resolveEquation(
  module: Module,
  { left, right }: syntax.Equation,
  associated: readonly DataType[] = [],
): Equation {
  const scope = module.top.nested();
  quantify(freeTypeVariables([left], scope), scope);
  const { head, args } = spineIn(left, scope);
  const name = head.kind === 'constructor' ? head.name : undefined;
  const family =
    name && (associated.find(({ label }) => label === name.text) ?? module.scope.types.find(name));
  if (family?.kind !== 'constant' || !family.reduce)
    throw new SourceError('This is no type family', head.place);
  insistUsable(family);
  const types = args.map((arg) => resolveType(arg, scope));
  if (types.length !== family.params.length || types.some(mentionsFamily))
    throw new Unsupported(`this equation of ${family.label} is not covered`, left.place);
  insistKnown(types);
  // Each wildcard is a variable of its own.
  generalise(types, 0);
  return { family, left: assign(packed(types), new Map()), right: resolveType(right, scope) };
}

function addOpen(
  module: Module,
  source: syntax.DeclarationOf<'equation'>,
  associated?: readonly DataType[],
): void {
  module.aside(source.place, () => keep(module, resolveEquation(module, source, associated), source.place));
}

function addDefault(module: Module, source: syntax.DeclarationOf<'equation'>): void {
  module.aside(source.place, () => {
    const equation = resolveEquation(module, source);
    DEFAULTS.set(equation.family as DataType, equation);
  });
}

function keep(module: Module, equation: Equation, place: Place): void {
  const { family, left } = equation;
  const keeper = [family, ...leaves(left)].find((each) => module.own.types.includes(each as DataType));
  if (keeper?.kind !== 'constant') throw new Unsupported('an orphan type instance is not covered', place);
  addEquation(keeper, equation);
}

/** Gives an instance the default equations of the associated types for which it has none. */
function applyDefaults(module: Module, declaration: syntax.DeclarationOf<'instance'>): void {
  const { head: written, body, place } = declaration;
  const scope = module.top.nested();
  if (associatedIn(module, declaration).length === 0 || body.some(({ kind }) => kind === 'beyond')) return;
  // What is wrong with the head is reported when the instance is declared.
  attempt([module.entity('this instance', place)], () => {
    quantify(freeTypeVariables([unquantify(written).body], scope), scope);
    const { class: parent, type } = resolveConstraint(unquantify(written).body, scope);
    const defined = equationsIn(declaration).map(
      (each) => resolveEquation(module, each, parent.families).family,
    );
    for (const family of parent.families.filter((each) => !defined.includes(each))) {
      const equation = DEFAULTS.get(family);
      const left = argumentsAt(family, parent, unpacked(type));
      const found = new Map<Rigid, Monotype>();
      if (equation && matchType(equation.left, left, found))
        keep(module, { family, left, right: assign(equation.right, found) }, place);
    }
  });
}

/** The arguments of an associated type in an instance of its class at `types`. */
function argumentsAt({ params }: DataType, { variables }: Class, types: readonly Monotype[]): Monotype {
  return packed(
    params.map((param) => types[variables.findIndex(({ name }) => name === param.name)] ?? param),
  );
}

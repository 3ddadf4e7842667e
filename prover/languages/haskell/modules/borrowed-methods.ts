/** The methods that an instance borrows: from the instance of another type, or from a default with its own signature. */
import type { Place } from '../../../report.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { type Monotype, rigidsOf } from '../../inference/types.ts';
import { unpacked } from '../builtins.ts';
import type { Binding, Class, Constraint, Instance, Method } from '../core.ts';
import { Scope } from '../scope/scope.ts';
import { parseModule } from '../syntax/parser.ts';
import type * as syntax from '../syntax/tree.ts';
import { typeKey } from '../typing/display.ts';
import { implement } from './classes.ts';
import type { Module } from './module.ts';

/** Gives the instance a method whose equations are written, as Haskell in `scope`, when it is first needed. */
export function addGenerated(
  module: Module,
  instance: Instance,
  method: Method,
  equations: () => readonly string[],
  scope: Scope,
  place: Place,
): void {
  const source = {
    name: { text: method.label, place },
    place,
    derived: true,
    get clauses(): readonly syntax.Clause[] {
      const { declarations } = parseModule('', equations().join('\n')).module;
      return (declarations[0] as syntax.DeclarationOf<'function'>).clauses;
    },
  };
  instance.methods.set(
    method,
    implement(module, method, instance.head, typeKey(instance.head.type), source, scope),
  );
}

/** The text of `inner` applied to these types, which are given names in `scope`. */
function innerAt(types: readonly Monotype[], scope: Scope): string {
  types.forEach((type, i) => scope.typeVariables.set(`t${i}`, type));
  return ['inner', ...types.map((_, i) => `@t${i}`)].join(' ');
}

/** The equation that coerces a method of the instance from that for the type `via`. It adds its names to `scope`. */
export function coercedFrom(
  module: Module,
  via: Monotype,
  instance: Instance,
  method: Method,
  scope: Scope,
): string[] {
  const { head, methods } = instance;
  const own = methods.get(method)?.signature?.variables.slice(head.variables.length) ?? [];
  scope.values.set('inner', method);
  scope.values.set('coerce', module.libraryModule('Data.Coerce')?.ownValue('coerce') as Method);
  return [`derived = coerce (${innerAt([...unpacked(head.type).slice(0, -1), via, ...own], scope)})`];
}

export function addMethodsVia(module: Module, instance: Instance, via: Monotype, place: Place): void {
  for (const method of instance.class.methods) {
    const scope = new Scope(module.scope.prelude());
    addGenerated(
      module,
      instance,
      method,
      () => coercedFrom(module, via, instance, method, scope),
      scope,
      place,
    );
  }
}

/** Gives the instance each default that has a signature, unless it has a method of its own. */
export function addSignedDefaults(module: Module, instance: Instance, place: Place): void {
  for (const method of instance.class.methods) {
    if (!method.signedDefault || instance.methods.has(method)) continue;
    const scope = new Scope(module.scope.prelude());
    scope.values.set('inner', method.signedDefault);
    addGenerated(
      module,
      instance,
      method,
      () => [`derived = ${innerAt(unpacked(instance.head.type), scope)}`],
      scope,
      place,
    );
  }
}

/** What the signatures of a class's defaults ask of the types of an instance. */
export function needsOfDefaults({ methods }: Class, type: Monotype): Constraint[] {
  const types = unpacked(type);
  const needs = ({ signature }: Binding): Constraint[] => {
    if (!signature) return [];
    const own = signature.variables.slice(types.length);
    const context = instantiateAt(signature, [...types, ...own]).context.slice(1);
    return context.filter((each) => !rigidsOf(each.type).some((variable) => own.includes(variable)));
  };
  return methods.flatMap(({ signedDefault }) => (signedDefault ? needs(signedDefault) : []));
}

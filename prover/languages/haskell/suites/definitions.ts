/** The equations that the top-level names of a suite stand for. */
import type { Value } from '../core.ts';
import { declarationsOf, type Module } from '../modules/module.ts';
import type { Source } from '../scope/bindings.ts';
import type * as syntax from '../syntax/tree.ts';
import { typeVariablesIn } from './environments.ts';

export interface Definition {
  readonly source: Source;
  readonly module: Module;
}

const known = new WeakMap<Module, ReadonlyMap<Value, Definition>>();

/** The user's modules that a module reaches by its imports, and itself. */
export function modulesUnder(module: Module): ReadonlySet<Module> {
  const all = new Set([module]);
  for (const { imports } of all) for (const each of imports) all.add(each);
  return all;
}

/** The definition of a binding or method of the user's, in the program whose main module is `root`. */
export function definitionOf(value: Value | undefined, root: Module): Definition | undefined {
  if (!value?.place) return undefined;
  let all = known.get(root);
  if (!all) {
    const modules = [...modulesUnder(root)];
    const entries = modules.flatMap((module) => [
      ...module.defined.map(({ binding, source }): [Value, Definition] => [binding, { source, module }]),
      ...soleMethods(module, modules),
    ]);
    known.set(root, (all = new Map(entries)));
  }
  return all.get(value);
}

/** The methods of a module's classes that no instance defines, so that their defaults are functions like any other. */
function soleMethods(module: Module, modules: readonly Module[]): [Value, Definition][] {
  const isOverridden = (text: string): boolean =>
    modules.some(
      (each) =>
        declarationsOf(each, 'unread').some(({ instances }) => instances) ||
        declarationsOf(each, 'instance').some(({ body }) => body.some((part) => mayDefine(part, text))),
    );
  return declarationsOf(module, 'class').flatMap(({ name, params, body, place }) =>
    body.flatMap((declaration): [Value, Definition][] => {
      if (declaration.kind !== 'function') return [];
      const { text } = declaration.name;
      const method = module.ownValue(text);
      const written = body.find(
        (each) => each.kind === 'signature' && each.names.some((one) => one.text === text),
      );
      // The variables of the class may be in scope in the equations, and those of the signature are not.
      const isScoped = typeVariablesIn(declaration.clauses).some((each) =>
        params.some((param) => param.text === each),
      );
      if (!method || written?.kind !== 'signature' || written.type.kind === 'forall') return [];
      if (isScoped || isOverridden(text) || mayBeDerived(name.text, modules)) return [];
      const constraint = params.reduce<syntax.Type>(
        (fn, param) => ({ kind: 'application', fn, arg: { kind: 'variable', name: param, place }, place }),
        { kind: 'constructor', name, place },
      );
      const signature: syntax.Type = { kind: 'context', context: [constraint], body: written.type, place };
      return [[method, { source: { ...declaration, signature }, module }]];
    }),
  );
}

function mayDefine(declaration: syntax.Declaration, text: string): boolean {
  if (declaration.kind === 'function') return declaration.name.text === text;
  return ['pattern', 'unread', 'beyond'].includes(declaration.kind);
}

/** A derived instance takes its methods from another type. */
function mayBeDerived(label: string, modules: readonly Module[]): boolean {
  return modules.some(({ ownInstances }) =>
    ownInstances.some((each) => each.derived && each.class.label === label),
  );
}

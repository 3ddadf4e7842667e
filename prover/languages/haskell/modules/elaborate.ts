/** Turns a module's syntax tree into a checked module: imports, declarations, exports, and then the bodies. */
import { undecided } from '../dialect/dialect.ts';
import { listImports } from '../scope/overloading.ts';
import type * as syntax from '../syntax/tree.ts';
import { checkModule } from './check.ts';
import { declare } from './declare.ts';
import { applyImport, exportsOf } from './interfaces.ts';
import type { Module } from './module.ts';

/** A module's imports, including the implicit import of the Prelude. */
export function importsOf({ name, imports, dialect }: syntax.Module): readonly syntax.Import[] {
  const isExplicit = [name, ...imports.map(({ module }) => module)].some(({ text }) => text === 'Prelude');
  const isImplicit = dialect.state('ImplicitPrelude');
  const stated = [...imports, ...listImports(name, dialect)];
  if (isExplicit || isImplicit === false) return stated;
  const doubt = dialect.refusal ?? (isImplicit ? undefined : undecided('ImplicitPrelude'));
  return [
    { module: { ...name, text: 'Prelude' }, doubt, qualified: false, alias: 'Prelude', hiding: false },
    ...stated,
  ];
}

/**
 * Elaborates the module in place. `find` gives the module that an import names, or undefined if it is not available.
 * `afterImports` may add to what they brought in.
 */
export function elaborate(
  module: Module,
  find: (declaration: syntax.Import, index: number) => Module | undefined,
  afterImports?: (module: Module) => void,
): void {
  importsOf(module.tree).forEach((each, i) => applyImport(module, each, find(each, i)));
  afterImports?.(module);
  declare(module);
  module.exports = exportsOf(module);
  checkModule(module);
}

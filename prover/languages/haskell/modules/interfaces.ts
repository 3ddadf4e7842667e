/** Import and export lists. */
import { type Entity, selectorsOf, type TypeEntity, type Value } from '../core.ts';
import { SourceError } from '../errors.ts';
import { missing } from '../scope/namespace.ts';
import { suggestion } from '../scope/spelling.ts';
import { type Import, type Listed, type Name, written } from '../syntax/tree.ts';
import type { Exports, Module } from './module.ts';
import { isFormerExport } from './monad-library.ts';

function childrenOf(type: TypeEntity): readonly Value[] {
  if (type.members) return type.members;
  switch (type.kind) {
    case 'constant':
      return [...type.constructors, ...selectorsOf(type)];
    case 'class':
      return type.methods;
    case 'missing':
      return type.children;
    case 'synonym':
      return [];
  }
}

/** Those of the values that are pattern synonyms, and are exported together with the type. */
function bundledWith({ name }: TypeEntity, values: readonly Value[]): Value[] {
  return values.filter((value) => value.kind === 'binding' && value.synonym?.bundles.has(name));
}

/** Bundles the pattern synonym of this name with the type, if there is one in scope. */
function bundle(type: TypeEntity, { text }: Name, { scope }: Module): Value | undefined {
  const [value, ...others] = scope.values
    .all()
    .filter((each) => each.label === text && each.kind === 'binding' && each.synonym);
  if (value?.kind !== 'binding' || others.length > 0) return undefined;
  value.synonym?.bundles.add(type.name);
  return value;
}

/** The associated types that an entry of a list takes with a class. */
function familiesOf(type: TypeEntity, children: Listed['children']): readonly TypeEntity[] {
  if (type.kind !== 'class') return [];
  return type.families.filter(
    ({ label }) => children === 'all' || children.some(({ text }) => text === label),
  );
}

/** Adds an entry of a list as something that exists, but of which we know nothing. */
function addMissing({ kind, name, children }: Listed, source: string, into: Exports): void {
  const parts = children === 'all' ? [] : children.map((child) => missing(child.text, source));
  if (kind === 'value') into.values.push(missing(name.text, source));
  else into.types.push(missing(name.text, source, parts));
  into.values.push(...parts);
  if (children === 'all') into.open = source;
}

/**
 * Brings the names and instances of an import into scope. `from` is undefined if the imported module is not available.
 */
export function applyImport(module: Module, declaration: Import, from: Module | undefined): void {
  const offered = offeredBy(from, declaration, module);
  const { values, types, open } = select(module, declaration, offered, from?.library ?? false);
  const { alias, qualified } = declaration;
  const isWhole = from?.library && !module.library && (!declaration.names || declaration.hiding);
  const isFormer = ({ name }: Entity): boolean =>
    isWhole === true && isFormerExport(declaration.module.text, name);
  for (const value of values) module.scope.values.add(value, alias, !qualified, isFormer(value));
  for (const type of types) module.scope.types.add(type, alias, !qualified, isFormer(type));
  if (open)
    for (const space of [module.scope.values, module.scope.types]) space.open(open, alias, !qualified);
  if (from) module.instances.include(from.instances);
  if (from && !from.library) module.imports.push(from);
  module.open ||= from?.open ?? true;
}

/**
 * What an import can choose from. Modules of our library may also import each other's unexported names, by listing
 * them.
 */
function offeredBy(from: Module | undefined, declaration: Import, importer: Module): Exports {
  const { module, doubt } = declaration;
  if (!from) return { values: [], types: [], open: doubt ? `${module.text} (${doubt})` : module.text };
  const { exports, own } = from;
  if (!importer.library || !declaration.names || declaration.hiding) return exports;
  const values = [...new Set([...exports.values, ...own.values])];
  return { ...exports, values, types: [...new Set([...exports.types, ...own.types])] };
}

function select(
  module: Module,
  { names, hiding, module: source }: Import,
  offered: Exports,
  library: boolean,
): Exports {
  if (!names) return offered;
  const chosen: Exports = { values: [], types: [] };
  for (const entry of names) {
    const { kind, name, isBare } = entry;
    const named = <T extends Entity>(entities: readonly T[], text: string = name.text): T[] =>
      entities.filter(({ label }) => label === text);
    const types = kind === 'type' ? named(offered.types) : [];
    const families = types
      .flatMap((type) => familiesOf(type, entry.children))
      .filter((each) => offered.types.includes(each));
    const children = withoutFamilies(entry.children, families);
    // To hide a bare `T` is to hide a constructor of that name too.
    const values = kind === 'value' || (hiding && isBare) ? named(offered.values) : [];
    const parts = types
      .flatMap((type) => [...childrenOf(type), ...bundledWith(type, offered.values)])
      .filter((child) => offered.values.includes(child));
    const mayBePart = ({ text }: Name): boolean =>
      named(parts, text).length > 0 || isUnknown(named(offered.values, text), offered);
    // GHC ignores the whole of `T (x, y)` in a list of what to hide, if one of them is no part of `T`.
    if (hiding && children !== 'all' && !children.every(mayBePart)) continue;
    chosen.types.push(...types, ...families);
    chosen.values.push(...values);
    // Under DuplicateRecordFields, another type may have a field of the same name.
    const partsNamed = ({ text }: Name): Value[] =>
      named(named(parts, text).length > 0 ? parts : offered.values, text);
    chosen.values.push(...(children === 'all' ? parts : children.flatMap(partsNamed)));
    for (const child of children === 'all' || hiding || types.length === 0 ? [] : children) {
      if (named(offered.values, child.text).length > 0) continue;
      chosen.values.push(missing(child.text, source.text));
      if (!offered.open && !library) module.report(notExported(source, child, parts));
    }
    if (children === 'all' && !hiding && types.length > 0) chosen.open ??= offered.open;
    if (hiding || types.length + values.length > 0) continue;
    // Our library is not all of its original, so that a name which it lacks need not be a mistake.
    addMissing(entry, source.text, chosen);
    if (!offered.open && !library)
      module.report(notExported(source, name, kind === 'type' ? offered.types : offered.values));
  }
  if (!hiding) return chosen;
  const values = offered.values.filter((value) => !chosen.values.includes(value));
  return { values, types: offered.types.filter((type) => !chosen.types.includes(type)), open: offered.open };
}

function withoutFamilies(children: Listed['children'], families: readonly TypeEntity[]): Listed['children'] {
  return children === 'all'
    ? children
    : children.filter(({ text }) => families.every(({ label }) => label !== text));
}

/** Whether a name may stand for something that is not modelled. `values` are what the module offers under that name. */
function isUnknown(values: readonly Value[], { open }: Exports): boolean {
  return values.length > 0 ? values.some(({ kind }) => kind === 'missing') : open !== undefined;
}

function notExported(source: Name, { text, place }: Name, offered: readonly Entity[]): SourceError {
  const labels = offered.map(({ label }) => label);
  return new SourceError(`The module ${source.text} does not export ${text}`, place, () =>
    suggestion(text, labels),
  );
}

/**
 * What a module exports. A module of our standard library may export a name that it does not define: the real library
 * has that name, and using it is unsupported.
 */
export function exportsOf(module: Module): Exports {
  const { tree, scope, library } = module;
  if (!tree.exports && !tree.hasUnreadExports) return module.own;
  const exports: Exports = {
    values: [],
    types: [],
    open: tree.hasUnreadExports ? tree.name.text : undefined,
  };
  for (const entry of tree.exports ?? []) {
    const { kind, name, children } = entry;
    const space = kind === 'value' ? scope.values : scope.types;
    if (kind === 'module') {
      exports.values.push(...scope.values.under(name.text));
      exports.types.push(...scope.types.under(name.text));
      exports.open ??= scope.values.openSource(name.text);
    } else if (space.candidates(name).every((entity) => entity.kind === 'missing')) {
      const known = library || space.candidates(name).length > 0 || space.openSource(name.qualifier ?? '');
      // A value keeps the name of the module that it first came from, by which a test runner is recognised.
      const passedOn = kind === 'value' ? scope.values.candidates(name) : [];
      if (passedOn.length > 0) exports.values.push(...passedOn);
      else addMissing(entry, tree.name.text, exports);
      const advice = (): string => suggestion(written(name), space.names());
      if (!known)
        module.report(
          new SourceError(`${written(name)} is exported, but is not in scope`, name.place, advice),
        );
    } else {
      // Where the name is ambiguous, this is all that is exported.
      if (space.candidates(name).length > 1) addMissing(entry, tree.name.text, exports);
      module.aside(name.place, () => {
        if (kind === 'value') return void exports.values.push(scope.values.find(name));
        const type = scope.types.find(name);
        const parts = [...childrenOf(type), ...bundledWith(type, scope.values.all())];
        for (const each of entry.bundled ?? [])
          exports.values.push(bundle(type, each, module) ?? missing(each.text, tree.name.text));
        const families = familiesOf(type, children).filter((each) => scope.types.has(each));
        exports.types.push(type, ...families);
        // A pattern synonym that was not read may come with the type, and so may a constructor of an unknown import.
        if (
          children === 'all' &&
          (module.own.open || (scope.values.isOpen && !parts.every((part) => scope.values.has(part))))
        )
          exports.open = tree.name.text;
        if (children === 'all')
          return void exports.values.push(...parts.filter((part) => scope.values.has(part)));
        const names = children.filter(({ text }) => families.every(({ label }) => label !== text));
        const listed = names.map(({ text, place }) => {
          const part =
            [...parts, ...(type.kind === 'class' ? type.methods : [])].find(({ label }) => label === text) ??
            bundle(type, { text, place }, module);
          // A name that is no part may be a pattern synonym that was not read.
          if (
            !part &&
            type.place &&
            !scope.values.isOpen &&
            scope.values.candidates({ text }).at(0)?.kind !== 'missing'
          )
            module.report(new SourceError(`${text} is no part of ${type.label}`, place));
          return part ?? missing(text, tree.name.text);
        });
        exports.values.push(...listed);
        if (library && type.kind === 'class' && listed.length > 0)
          type.members = [...new Set([...(type.members ?? []), ...listed])];
      });
    }
  }
  return exports;
}

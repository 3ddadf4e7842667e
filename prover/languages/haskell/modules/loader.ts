/** Finds, reads and checks a file and the modules that it imports. */
import type { Diagnostic, Place } from '../../../report.ts';
import { MANY_IMPORTS, MOST_IMPORTS } from '../../limits.ts';
import type { Sources } from '../../program.ts';
import { SourceError } from '../errors.ts';
import type { ModuleScope } from '../scope/scope.ts';
import { unpack } from '../syntax/packing.ts';
import { parseModule } from '../syntax/parser.ts';
import type * as syntax from '../syntax/tree.ts';
import { checkModule } from './check.ts';
import { declare } from './declare.ts';
import { applyImport, exportsOf } from './interfaces.ts';
import { LIBRARY } from './library.ts';
import { Module } from './module.ts';
import { PACKED_PRELUDE } from './packed-prelude.ts';

/** Library modules do not depend on the user's, so that all programs share them. */
const libraryModules = new Map<string, Module>();

interface Imported {
  readonly text: string;
  readonly parsed: ReturnType<typeof parseModule>;
  checked?: { readonly module: Module; readonly imports: readonly (Module | undefined)[] };
}

/** The user's modules that were imported lately, by file, the latest last. They too are shared while nothing changes. */
const importedModules = new Map<string, Imported>();

function imported(file: string, text: string): Imported {
  const known = importedModules.get(file);
  const entry = known?.text === text ? known : { text, parsed: parseModule(file, text) };
  importedModules.delete(file);
  importedModules.set(file, entry);
  const [oldest] = importedModules.keys();
  if (importedModules.size > MOST_IMPORTS) importedModules.delete(oldest);
  return entry;
}

export function libraryModule(name: string): Module | undefined {
  const text = LIBRARY.get(name);
  if (text === undefined || libraryModules.has(name)) return libraryModules.get(name);
  const { module: tree, errors } =
    name === 'Prelude' && PACKED_PRELUDE !== null
      ? { module: unpack('Prelude.hs', PACKED_PRELUDE), errors: [] }
      : parseModule(`${name}.hs`, text);
  const module = new Module(tree, name, true, preludeScope);
  libraryModules.set(name, module);
  for (const error of errors) module.report(error);
  for (const each of importsOf(tree)) applyImport(module, each, libraryModule(each.module.text));
  elaborate(module);
  return module;
}

function preludeScope(): ModuleScope {
  return (libraryModule('Prelude') as Module).scope;
}

function importsOf({ name, imports, extensions }: syntax.Module): readonly syntax.Import[] {
  const explicit = [name, ...imports.map(({ module }) => module)].some(({ text }) => text === 'Prelude');
  if (explicit || extensions.has('NoImplicitPrelude')) return imports;
  return [
    { module: { ...name, text: 'Prelude' }, qualified: false, alias: 'Prelude', hiding: false },
    ...imports,
  ];
}

function elaborate(module: Module): void {
  declare(module);
  module.exports = exportsOf(module);
  checkModule(module);
}

/** `modules` are the user's own, `root` first. There are none if there is an error. */
export function loadModules(
  path: string,
  sources: Sources,
): { root?: Module; modules: readonly Module[]; diagnostics: readonly Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const loaded = new Map<string, Module | 'loading' | 'broken'>();
  const searched = new Set<string>();

  function note(severity: Diagnostic['severity'], message: string, place: Place): void {
    diagnostics.push({ severity, message, ...place });
  }

  function sound(errors: readonly SourceError[]): boolean {
    const inOrder = errors.toSorted((a, b) => a.place.line - b.place.line || a.place.column - b.place.column);
    for (const { message, place } of inOrder) note('error', message, place);
    return errors.length === 0;
  }

  function read(file: string, text: string, expected?: string): Module | 'broken' {
    const entry: Imported = expected ? imported(file, text) : { text, parsed: parseModule(file, text) };
    const { module: tree, errors } = entry.parsed;
    const name = tree.name.text;
    if (!sound(errors)) return 'broken';
    if (expected && expected !== name) {
      note(
        'error',
        `This file is imported as ${expected}, but its module is called ${name}`,
        tree.name.place,
      );
      return 'broken';
    }
    if (!expected) for (const dir of [...homeDirs(file, name), ...sources.includeDirs]) searched.add(dir);
    loaded.set(name, 'loading');
    const imports = importsOf(tree).map((each) => ({ each, from: find(each.module) }));
    const { checked } = entry;
    if (checked?.imports.every((module, i) => module === imports[i].from)) return checked.module;
    const module = new Module(tree, LIBRARY.has(name) ? `${name}'` : name, false, preludeScope);
    for (const { each, from } of imports) {
      if (from === 'broken') return 'broken';
      applyImport(module, each, from);
    }
    elaborate(module);
    if (!sound(module.errors())) return 'broken';
    entry.checked = { module, imports: imports.map(({ from }) => from as Module | undefined) };
    return module;
  }

  function find({ text: name, place }: syntax.Name): Module | 'broken' | undefined {
    const known = loaded.get(name);
    if (known === 'loading') note('error', `The imports of ${name} lead back to it`, place);
    if (known) return known === 'loading' ? 'broken' : known;
    const stem = name.replaceAll('.', '/');
    for (const file of [...searched].flatMap((dir) =>
      ['hs', 'lhs'].map((end) => join(dir, `${stem}.${end}`)),
    )) {
      const text = sources.read(file);
      if (text === undefined) continue;
      if (loaded.size > MOST_IMPORTS) {
        note('error', MANY_IMPORTS, place);
        return 'broken';
      }
      const module = read(file, text, name);
      loaded.set(name, module);
      return module;
    }
    if (!LIBRARY.has(name))
      note('warning', `The module ${name} was not found; what needs it is unsupported`, place);
    return libraryModule(name);
  }

  const text = sources.read(path);
  const start = { line: 1, column: 1 };
  if (text === undefined)
    sound([new SourceError('The file cannot be read', { file: path, ...start, end: start })]);
  const root = text === undefined ? 'broken' : read(path, text);
  if (root === 'broken') return { modules: [], diagnostics };
  const others = [...loaded.values()].filter((each) => each instanceof Module);
  return { root, modules: [root, ...others], diagnostics };
}

/** The folder that a hierarchical name such as `Data.Queue` starts from, and the file's own. */
function homeDirs(file: string, name: string): string[] {
  const own = file.replace(/[^/\\]*$/, '');
  const nesting = name.replace(/[^.]*$/, '').replaceAll('.', '/');
  const nested = `/${own.replaceAll('\\', '/')}`.endsWith(`/${nesting}`);
  return [
    nested ? own.slice(0, own.length - nesting.length) : own + '../'.repeat(name.split('.').length - 1),
    own,
  ];
}

function join(dir: string, file: string): string {
  return dir === '' || /[/\\]$/.test(dir) ? dir + file : `${dir}/${file}`;
}

/** Finds, reads and checks a file and the modules that it imports. */
import type { Diagnostic, Place } from '../../../report.ts';
import { MANY_IMPORTS, MOST_ERRORS, MOST_IMPORTS } from '../../limits.ts';
import type { Sources } from '../../sources.ts';
import { BUILT_IN } from '../dialect/build.ts';
import { type Code, prepare } from '../dialect/prepare.ts';
import type { SourceError } from '../errors.ts';
import { buildsOf, Locator, type Unit } from '../packages/locator.ts';
import { segmentsOf } from '../paths.ts';
import { unpack } from '../syntax/packing.ts';
import { parseCode, type Parsed, parseModule } from '../syntax/parser.ts';
import type * as syntax from '../syntax/tree.ts';
import { elaborate, importsOf } from './elaborate.ts';
import { impliedModules } from './generator-library.ts';
import { hideInstance } from './instances.ts';
import { LIBRARY } from './library.ts';
import { Module } from './module.ts';
import { PACKED_PRELUDE } from './packed-prelude.ts';
import { SUITE_LIBRARY } from './suite-library.ts';

/** Library modules do not depend on the user's, so that all programs share them. */
const libraryModules = new Map<string, Module>();

export function libraryModule(name: string): Module | undefined {
  if (!LIBRARY.has(name) || libraryModules.has(name)) return libraryModules.get(name);
  const { module: tree, errors } =
    name === 'Prelude' && PACKED_PRELUDE !== null
      ? { module: unpack('Prelude.hs', PACKED_PRELUDE), errors: [] }
      : parseModule(`${name}.hs`, LIBRARY.get(name) as string, BUILT_IN);
  const module = new Module(tree, name, true, libraryModule);
  libraryModules.set(name, module);
  for (const error of errors) module.report(error);
  elaborate(module, (each) => libraryModule(each.module.text));
  if (SUITE_LIBRARY.has(name)) module.exports.open = name;
  return module;
}

/** Brings in QuickCheck's instances for those of the library's types that a user's module can see. */
function includeImplied({ instances }: Module): void {
  const isSeen = (name: string): boolean =>
    libraryModules.get(name)?.ownInstances.some((each) => instances.has(each)) ?? false;
  for (const name of impliedModules(isSeen)) instances.include((libraryModule(name) as Module).instances);
}

/** What an import leads to. For a module that we do not know: whether it may have instances that overlap any. */
type Target = Module | { readonly overlaps: boolean } | undefined;

interface Read {
  /** What the stages before the parser were given, and what they made of it. */
  readonly text: string;
  readonly options: string;
  readonly code: Code;
  readonly parsed: Parsed;
  checked?: { readonly module: Module; readonly imports: readonly Target[] };
}

/** The user's modules that were imported lately, the latest last. They too are shared while nothing changes. */
const importedModules = new Map<string, Read>();

/** Parses a file, unless the parser would be given just what it was for `known`. */
function parse(unit: Unit, sources: Sources, known?: Read): Read {
  const text = sources.read(unit.file) ?? '';
  const builds = buildsOf(unit, text);
  const options = JSON.stringify(builds.map(({ flags, refusal }) => [flags, refusal]));
  const isSame = known?.text === text && known.options === options;
  // The preprocessor also reads headers, and the versions of packages.
  if (isSame && !known.code.isPreprocessed) return known;
  const code = prepare(unit.file, text, builds, sources);
  const spelt = ({ lines, dialect, errors }: Code): string => JSON.stringify([lines, dialect.key, errors]);
  return isSame && spelt(code) === spelt(known.code)
    ? known
    : { text, options, code, parsed: parseCode(code) };
}

function parseImported(unit: Unit, sources: Sources): Read {
  const key = `${unit.file} ${keyOf(unit)}`;
  const entry = parse(unit, sources, importedModules.get(key));
  importedModules.delete(key);
  importedModules.set(key, entry);
  if (importedModules.size > MOST_IMPORTS)
    importedModules.delete(importedModules.keys().next().value as string);
  return entry;
}

const OVERLAPPING = { overlaps: true };
const NOT_OVERLAPPING = { overlaps: false };

/**
 * Loads a file and its imports. `modules` are the user's own, including `root`, and are empty if the file cannot be
 * read.
 */
export function loadModules(
  path: string,
  sources: Sources,
): { root?: Module; modules: readonly Module[]; diagnostics: readonly Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const locator = new Locator(sources);
  /** A file that two components compile is two modules. */
  const loaded = new Map<string, Module | 'loading' | 'misnamed'>();
  const prefixes = new Set(LIBRARY.keys());
  let errorCount = 0;

  function note(severity: Diagnostic['severity'], message: string, place: Place): undefined {
    diagnostics.push({ severity, message, ...place });
  }

  function report(errors: readonly SourceError[]): void {
    const inOrder = errors.toSorted((a, b) => a.place.line - b.place.line || a.place.column - b.place.column);
    for (const { message, place, advice } of inOrder)
      note('error', message + (errorCount++ < MOST_ERRORS ? (advice?.() ?? '') : ''), place);
  }

  function check(unit: Unit, entry: Read): Module {
    const { module: tree, errors } = entry.parsed;
    loaded.set(keyOf(unit), 'loading');
    let prefix = tree.name.text;
    while (prefixes.has(prefix)) prefix += "'";
    prefixes.add(prefix);
    if (tree.dialect.refusal && errors.length === 0)
      note('warning', `Nothing in this module can be used: ${tree.dialect.refusal}`, tree.name.place);
    const imports = importsOf(tree).map((each) => find(each, unit));
    const { checked } = entry;
    if (checked?.module.prefix !== prefix || checked.imports.some((each, i) => each !== imports[i])) {
      const module = new Module(tree, prefix, false, libraryModule);
      for (const each of imports) if (each && !(each instanceof Module)) hideInstance(module, each);
      elaborate(module, (_, i) => (imports[i] instanceof Module ? imports[i] : undefined), includeImplied);
      entry.checked = { module, imports };
    }
    const { module } = entry.checked as { module: Module };
    report([...errors, ...module.errors()]);
    loaded.set(keyOf(unit), module);
    return module;
  }

  function find(
    { module: { text: name, place }, package: from, doubt }: syntax.Import,
    importer: Unit,
  ): Target {
    const unit = locator.locate(name, from, importer, LIBRARY.has(name));
    if (unit === 'library') {
      if (doubt) return undefined;
      return (
        libraryModule(name) ??
        note('warning', `The module ${name} was not found; what needs it is unsupported`, place)
      );
    }
    if ('unsure' in unit) {
      note('warning', `What needs ${name} is unsupported: ${unit.unsure}`, place);
      return NOT_OVERLAPPING;
    }
    const obstacle = sources.obstacleAt?.(unit.file);
    if (obstacle) {
      note('warning', `What needs ${name} is unsupported: ${unit.file} cannot be read: ${obstacle}`, place);
      return OVERLAPPING;
    }
    const unread = (): Target =>
      /overlap(ping|s)|incoherent/i.test(sources.read(unit.file) ?? '') ? OVERLAPPING : NOT_OVERLAPPING;
    const known = loaded.get(keyOf(unit));
    if (doubt) return unread();
    if (known === 'loading') note('error', `The imports of ${name} lead back to it`, place);
    if (known) return known instanceof Module ? known : unread();
    if (loaded.size > MOST_IMPORTS) return note('error', MANY_IMPORTS, place) ?? unread();
    const entry = parseImported(unit, sources);
    const { name: own, hasUnreadExports } = entry.parsed.module;
    if (own.text === name || hasUnreadExports) return check(unit, entry);
    loaded.set(keyOf(unit), 'misnamed');
    note('error', `This file is imported as ${name}, but its module is called ${own.text}`, own.place);
    return unread();
  }

  if (sources.read(path) === undefined) {
    const start = { line: 1, column: 1 };
    note('error', 'The file cannot be read', { file: path, ...start, end: start });
    return { modules: [], diagnostics };
  }
  const unit = locator.unitOf(path);
  const entry = parse(unit, sources);
  locator.startAt(path, entry.parsed.module.name.text);
  const root = check(unit, entry);
  return { root, modules: [...loaded.values()].filter((each) => each instanceof Module), diagnostics };
}

function keyOf({ file, components }: Unit): string {
  return [segmentsOf(file).join('/'), ...components.map(({ key }) => key)].join('\n');
}

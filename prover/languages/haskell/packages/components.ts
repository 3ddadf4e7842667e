/** The libraries, executables and test suites that a package description declares, and how each is built. */
import { type Build, optionsIn, STANDALONE, type BuildSetting } from '../dialect/build.ts';
import { join } from '../paths.ts';
import { DescriptionError, type Entry, parseCabal } from './cabal-syntax.ts';
import { isFormatAtLeast, withoutIgnored } from './cabal-version.ts';
import { dependenciesOf } from './dependencies.ts';
import { type Fields, itemsOf } from './fields.ts';
import { parseHpack } from './hpack.ts';
import { sectionsOf, Stanzas, valueOf } from './stanzas.ts';

export interface Component {
  /** Tells it from every other. */
  readonly key: string;
  readonly package: string;
  /** The folder of the description, from which `folders` start. */
  readonly root: string;
  readonly folders: readonly BuildSetting[];
  /** The modules that it lists. `*` stands for all others in its folders. */
  readonly exposed: readonly string[];
  readonly hidden: readonly string[];
  readonly mains: readonly string[];
  readonly isLibrary: boolean;
  /** The libraries of its own package that it may depend on. */
  readonly libraries: Component[];
  /** The modules that it offers from elsewhere, under a name that they do not have there. */
  readonly renamed: readonly string[];
  /** Its `mixins`, each of which hides or renames modules of a dependency. */
  readonly mixins: readonly string[];
  build: Build;
}

const KINDS = ['library', 'executable', 'test-suite', 'benchmark', 'foreign-library'];

/**
 * The components of the package at `root`, whose description is the file `name` with this `text`. `project` is the text
 * of the project files around the package.
 */
export function componentsOf(
  root: string,
  name: string,
  text: string | undefined,
  project: string,
): Component[] {
  try {
    if (text === undefined) throw new DescriptionError('there is no such file');
    if (name.endsWith('.yaml')) return declaredIn(parseHpack(text), root, name, project);
    const written = parseCabal(text);
    const built = withoutIgnored(written);
    // What Cabal ignores is still what the author means, and may pass to GHC in another way.
    const meant =
      JSON.stringify(built) === JSON.stringify(written)
        ? []
        : declaredIn(written, root, `${name} as written`, project);
    return [...declaredIn(built, root, name, project), ...meant];
  } catch (error) {
    if (error instanceof RangeError) return [unknownComponent(root, name, 'it is nested too deeply')];
    if (error instanceof DescriptionError) return [unknownComponent(root, name, error.message)];
    throw error;
  }
}

/**
 * A component that stands for a whole package whose description or project file, `name`, cannot be read. Every module
 * in it is unsupported.
 */
export function unknownComponent(root: string, name: string, problem: string): Component {
  const refusal = `${name} decides how this module is compiled, and cannot be read: ${problem}`;
  const fields = new Map([['other-modules', [{ text: '*', sure: true }]]]);
  const any = componentOf(
    fields,
    { key: join(root, name), package: '', root, isLibrary: false },
    name,
    STANDALONE,
  );
  return { ...any, build: { ...STANDALONE, refusal } };
}

/**
 * Finds the options of GHC in a text that could affect what a module means. The text is not parsed, so none is `sure`
 * to apply.
 */
export function optionsAmong(text: string): BuildSetting[] {
  const options =
    text.match(/(?<![\w-])-(?:[XDU]\w|F\b|cpp|pgm[FLP]|optP|fplugin|fglasgow)[^\s"',\]]*/g) ?? [];
  return options.map((option) => ({ text: option, sure: false }));
}

function declaredIn(top: readonly Entry[], root: string, file: string, project: string): Component[] {
  const mentioned = new Set(project.toLowerCase().match(/\w[\w-]*/g));
  const stanzas = new Stanzas(top, (flag) => mentioned.has(flag) || mentioned.has(`f${flag}`));
  const own = valueOf(top, 'name') ?? '';
  const isSimple = isFormatAtLeast(top, [2, 2]) && sectionsOf(top, 'custom-setup').length === 0;
  const isConfigured = !/^simple$/i.test(valueOf(top, 'build-type') ?? (isSimple ? 'Simple' : 'Custom'));
  // The project may give these options to any of its packages.
  const extra = optionsAmong(project).map((each) => ({ ...each, origin: 'a project file' }));
  const sections = sectionsOf(top).filter(({ name }) => KINDS.includes(name));
  // The oldest descriptions have one component, and no sections.
  const isFlat = sectionsOf(top).length === 0 && valueOf(top, 'build-depends') !== undefined;
  if (isFlat && valueOf(top, 'executable') !== undefined)
    throw new DescriptionError(
      'an executable that is declared by a field, and not a section, is not covered',
    );
  const written = isFlat ? [{ name: 'library', argument: '', entries: top }] : sections;
  const fields = written.map(({ entries }) => stanzas.fieldsOf(entries));
  const dependencies = dependenciesOf(fields, project);
  const declared = written.map(({ name: kind, argument }, i) => {
    const key = `${join(root, file)} ${kind} ${argument}`;
    const identity = { key, package: own, root, isLibrary: kind === 'library' };
    const component = componentOf(fields[i], identity, file, {
      flags: extra,
      dependencies: dependencies[i],
      isConfigured,
    });
    return { component, names: argument ? [argument, `${own}:${argument}`] : [own, `${own}:${own}`] };
  });
  for (const { component: user } of declared)
    for (const { component, names } of declared)
      if (
        component.isLibrary &&
        component !== user &&
        names.some((name) => user.build.dependencies?.has(name))
      )
        user.libraries.push(component);
  // A library's headers serve what depends on it too.
  for (const { component } of declared) {
    const inherited = component.libraries.flatMap(({ build }) =>
      build.flags.filter(({ text }) => text.startsWith('-I')),
    );
    component.build = { ...component.build, flags: [...component.build.flags, ...inherited] };
  }
  return declared.map(({ component }) => component);
}

/** `origin` names the description, and `outer` is what the rest of the package and the project say of the build. */
function componentOf(
  fields: Fields,
  identity: Pick<Component, 'key' | 'package' | 'root' | 'isLibrary'>,
  origin: string,
  outer: Build,
): Component {
  const split = (names: readonly string[], parts: (text: string) => string[]): BuildSetting[] =>
    names
      .flatMap((name) => fields.get(name) ?? [])
      .flatMap(({ text, sure }) => parts(text).map((part) => ({ text: part, sure })));
  const words = (...names: string[]): BuildSetting[] =>
    split(names, (text) => [...text.matchAll(/"([^"]*)"|[^\s,]+/g)].map(([bare, quoted]) => quoted ?? bare));
  const texts = (list: readonly BuildSetting[]): string[] => list.map(({ text }) => text);
  const as = (prefix: string, list: readonly BuildSetting[]): BuildSetting[] =>
    list.map(({ text, sure }) => ({ text: prefix + text, sure }));
  const rooted = (option: string): string =>
    option.replace(/^-(?:optP-)?I(.+)/, (_, folder: string) => `-I${join(identity.root, folder)}`);

  const folders = words('hs-source-dirs', 'hs-source-dir');
  const flags = [
    // Cabal asks for Haskell98 where no edition is stated, and other tools leave it to GHC.
    { text: '-XHaskell98', sure: true },
    { text: '-XGHC2021', sure: false },
    ...as('-X', words('default-language')),
    ...as('-X', withUnsureOrder(words('extensions', 'default-extensions'))),
    ...as('-I', words('include-dirs')),
    ...as('-optP', split(['cpp-options'], optionsIn)),
    ...split(['ghc-options'], optionsIn),
    ...outer.flags,
  ].map((each) => ({ origin, ...each, text: rooted(each.text) }));
  return {
    ...identity,
    folders: folders.some(({ sure }) => sure)
      ? folders
      : [...folders, { text: '.', sure: folders.length === 0 }],
    exposed: texts(words('exposed-modules')),
    hidden: texts(words('other-modules', 'test-module', 'signatures')),
    mains: texts(words('main-is')),
    libraries: [],
    renamed: texts(itemsOf(fields, 'reexported-modules')).flatMap(
      (item) => /\sas\s+(\S+)/.exec(item)?.[1] ?? [],
    ),
    mixins: texts(itemsOf(fields, 'mixins')),
    build: { ...outer, flags },
  };
}

/**
 * Cabal drops repeated extensions, sometimes the earlier and sometimes the later. So one that is repeated and also has
 * its opposite in the list may end up either on or off.
 */
function withUnsureOrder(extensions: readonly BuildSetting[]): BuildSetting[] {
  const names = extensions.map(({ text }) => text);
  const repeated = names.filter((name, i) => names.indexOf(name) < i);
  const opposite = (name: string): string => (/^No[A-Z]/.test(name) ? name.slice(2) : `No${name}`);
  const contested = repeated.filter((name) => names.includes(opposite(name)));
  return [
    ...extensions,
    ...contested.flatMap((name) => [name, opposite(name)]).map((text) => ({ text, sure: false })),
  ];
}

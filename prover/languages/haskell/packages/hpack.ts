/** A `package.yaml`, as the `.cabal` file that hpack makes of it. */
import { load, YAMLException } from 'js-yaml';
import { DescriptionError, type Entry, type Field, type Section } from './cabal-syntax.ts';
import { DEPENDENCY } from './dependencies.ts';

type Mapping = Readonly<Record<string, unknown>>;

/** The fields that bear on a meaning, with Cabal's names for them, which hpack takes too. */
const FIELDS = new Map([
  ['source-dirs', 'hs-source-dirs'],
  ['main', 'main-is'],
  ...[
    'default-extensions',
    'ghc-options',
    'cpp-options',
    'include-dirs',
    'exposed-modules',
    'other-modules',
    'reexported-modules',
    'signatures',
    'buildable',
  ].map((name) => [name, name] as const),
]);

const GROUPS = new Map([
  ['internal-libraries', 'library'],
  ['executables', 'executable'],
  ['tests', 'test-suite'],
  ['benchmarks', 'benchmark'],
]);

/** Aliases can make a small text stand for a huge tree, or an endless one. */
const MOST_NODES = 20_000;

const field = (name: string, value: string): Field => ({ kind: 'field', name, value });

function section(name: string, argument: string, entries: readonly Entry[]): Section {
  return { kind: 'section', name, argument, entries };
}

function mapping(node: unknown): Mapping {
  return typeof node === 'object' && node !== null && !Array.isArray(node) ? (node as Mapping) : {};
}

function listOf(node: unknown): unknown[] {
  return node === undefined || node === null ? [] : [node].flat();
}

/** hpack's own name for a field wins over Cabal's. */
function lookUp(fields: Mapping, key: string, alias: string): unknown {
  return key in fields ? fields[key] : fields[alias];
}

function textOf(node: unknown): string {
  return typeof node === 'string' || typeof node === 'number' || typeof node === 'boolean' ? `${node}` : '';
}

/** hpack reads YAML 1.1, which has more words for a Boolean. */
function isTrue(node: unknown): boolean {
  return /^(true|y|yes|on)$/i.test(textOf(node));
}

function parseYaml(text: string): Mapping {
  try {
    return mapping(load(text));
  } catch (error) {
    throw error instanceof YAMLException ? new DescriptionError(error.reason) : error;
  }
}

export function parseHpack(text: string): Entry[] {
  const top = parseYaml(text);
  let nodes = 0;

  function entriesOf(node: unknown, isBranch: boolean = false): Entry[] {
    if (++nodes > MOST_NODES) throw new DescriptionError('it is too large');
    const fields = mapping(node);
    const foreign = ['defaults', 'verbatim'].find((name) => name in fields && !isHarmless(fields[name]));
    if (foreign) throw new DescriptionError(`its field ${foreign} is not covered`);
    const conditionals = listOf(fields.when).flatMap((each) => {
      const { condition, then, else: otherwise } = mapping(each);
      // hpack leaves this out, even with its `else`.
      if (condition === false && !isBranch) return [];
      const taken = section('if', textOf(condition), entriesOf(then ?? each, true));
      return otherwise === undefined ? [taken] : [taken, section('else', '', entriesOf(otherwise, true))];
    });
    const plain = [...FIELDS].flatMap(([key, name]) =>
      listOf(lookUp(fields, key, name)).map((item) =>
        field(name, name.endsWith('-dirs') ? JSON.stringify(textOf(item)) : textOf(item)),
      ),
    );
    const language = lookUp(fields, 'language', 'default-language');
    const edition = language === undefined ? [] : [field('default-language', textOf(language))];
    const dependencies = dependenciesOf(lookUp(fields, 'dependencies', 'build-depends'));
    return [...plain, ...edition, ...dependencies.reduce(merged, []), ...conditionals];
  }

  const common = merged([field('default-language', 'Haskell2010')], entriesOf(top));
  const component = (kind: string, name: string, node: unknown): Section => {
    const entries = merged(common, entriesOf(node));
    const lists = (key: string): boolean => key in mapping(node);
    // hpack lists the modules that it finds in the source folders.
    const found = kind === 'library' && !lists('exposed-modules') ? 'exposed-modules' : 'other-modules';
    return section(kind, name, [...entries, ...(lists(found) ? [] : [field(found, '*')])]);
  };
  return [
    field('name', textOf(top.name)),
    field('build-type', 'custom-setup' in top ? 'Custom' : textOf(top['build-type']) || 'Simple'),
    ...Object.entries(mapping(top.flags)).map(([name, flag]) =>
      section(
        'flag',
        name,
        ['default', 'manual'].map((key) => field(key, `${isTrue(mapping(flag)[key])}`)),
      ),
    ),
    ...('library' in top ? [component('library', '', top.library)] : []),
    ...('executable' in top ? [component('executable', textOf(top.name), top.executable)] : []),
    ...[...GROUPS].flatMap(([key, kind]) =>
      Object.entries(mapping(top[key])).map(([name, node]) => component(kind, name, node)),
    ),
  ];
}

/** Most fields add up, but a later edition replaces an earlier one, and so does a later dependency on a package. */
function merged(earlier: readonly Entry[], later: readonly Entry[]): Entry[] {
  const subjectOf = (entry: Entry): string | undefined => {
    if (entry.kind !== 'field') return undefined;
    if (entry.name === 'default-language') return 'the edition';
    return /^(build-depends|mixins)$/.test(entry.name) ? DEPENDENCY.exec(entry.value)?.[0] : undefined;
  };
  const replaced = new Set(later.map(subjectOf).filter((subject) => subject !== undefined));
  return [...earlier.filter((entry) => !replaced.has(subjectOf(entry) ?? '')), ...later];
}

/** A `verbatim` that only sets the version of the format, as many do. */
function isHarmless(node: unknown): boolean {
  return Object.keys(mapping(node)).join() === 'cabal-version';
}

/**
 * The Cabal fields for each of hpack's `dependencies`. Those are one text, a list of texts or of objects with a name,
 * or an object from names to bounds.
 */
function dependenciesOf(node: unknown): Entry[][] {
  const named = Object.entries(mapping(node)).map(([name, value]) =>
    typeof value === 'object' && value !== null ? { ...value, name } : { name, version: value },
  );
  return (named.length > 0 ? named : listOf(node)).map((item) => {
    if (typeof item === 'string') return [field('build-depends', item)];
    const { name, version, mixin } = mapping(item);
    // A bare number may have lost a zero as YAML read it, and so gives no bound.
    const bounds = typeof version === 'string' ? version : '';
    const mixins = listOf(mixin).map((each) => field('mixins', `${textOf(name)} ${textOf(each)}`));
    return [field('build-depends', `${textOf(name)} ${bounds}`), ...mixins];
  });
}

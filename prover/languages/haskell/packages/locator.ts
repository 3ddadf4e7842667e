/** Says how each file is built, and which file an import means. */
import { isPresent, type PackageLocation, type Sources } from '../../sources.ts';
import { type Build, STANDALONE } from '../dialect/build.ts';
import { folderOf, isModulePart, join, moduleFiles, segmentsOf } from '../paths.ts';
import { type Component, componentsOf, unknownComponent } from './components.ts';
import { projectFiles } from './project.ts';
import { scriptBuilds } from './scripts.ts';

/** A file, and all the ways in which it may be compiled. */
export interface Unit {
  readonly file: string;
  /** The components that it is a part of. */
  readonly components: readonly Component[];
  /** If it is a part of none, those of the package in whose folder it lies. */
  readonly neighbours: readonly Component[];
}

/**
 * Where an import leads: to a file of the user's, to a `library` module, or to no certain file, for the reason in
 * `unsure`.
 */
export type Located = Unit | 'library' | { readonly unsure: string };

const HEADER = /^\uFEFF?>? *module\s+([^\s(]+)/gm;

/** Cabal makes a module from one of these, and prefers it to one that is written out. */
const GENERATED_FROM = ['hsc', 'chs', 'x', 'y', 'ly', 'gc', 'cpphs'];

/**
 * All the ways in which a file may be compiled. One that lies beside a package, but in none of its components, may be
 * loaded with the library's options or with none.
 */
export function buildsOf({ file, components, neighbours }: Unit, text: string): Build[] {
  const own = components.map(({ build }) => build);
  if (own.length > 0) return [...new Set([...own, ...scriptBuilds(folderOf(file), text, own)])];
  const nearby = neighbours.filter(({ isLibrary, build }) => isLibrary || build.refusal);
  const usual = [STANDALONE, ...nearby.map(({ build }) => ({ ...build, dependencies: undefined }))];
  return scriptBuilds(folderOf(file), text, usual);
}

export class Locator {
  readonly #sources: Sources;
  readonly #packages = new Map<string, readonly Component[]>();
  /** Where the imports of a file outside any component are looked for. */
  #folders: readonly string[] = [];
  /** How the names of the modules beside the first file may start, such as `Data.`. */
  #nesting = '';

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  unitOf(file: string): Unit {
    const folder = folderOf(file);
    const packages: { all: readonly Component[]; path: string[] }[] = [];
    for (let at = this.#sources.packageAt?.(folder); at?.descriptions.length; at = at.outer)
      packages.push({
        all: this.#componentsAt(at),
        path: [...segmentsOf(at.within), file.slice(folder.length)],
      });
    for (const { all, path } of packages) {
      const listing = all.filter((each) => pathsIn(each, path).some((inner) => lists(each, inner)));
      const components =
        listing.length > 0 ? listing : all.filter((each) => pathsIn(each, path).some(isModulePath));
      if (components.length > 0) return { file, components, neighbours: [] };
    }
    return { file, components: [], neighbours: packages[0]?.all ?? [] };
  }

  /** The components that may use the file: its own, and the tests and programs of its package. */
  componentsBeside(file: string): Component[] {
    const at = this.#sources.packageAt?.(folderOf(file));
    const own = this.unitOf(file).components;
    const all = at?.descriptions.length ? this.#componentsAt(at) : [];
    return all.filter((each) => !each.isLibrary || own.includes(each));
  }

  /** Starts from the file that was asked for, whose module has this name. */
  startAt(file: string, name: string): void {
    this.#folders = [...new Set(homeFolders(file, name))];
    this.#nesting = name.replace(/[^.]*$/, '');
  }

  /** `from` is the package that the import names. `isBuiltIn` says whether Zeno's library has such a module. */
  locate(name: string, from: string | undefined, importer: Unit, isBuiltIn: boolean): Located {
    const { components, neighbours } = importer;
    if (components.length > 0) {
      const found = onlyOne(
        name,
        components.map((each) => this.#seenBy(each, name, from, isBuiltIn)),
      );
      // A folder that the user names stands in for a dependency.
      const given =
        found === 'library' && !isBuiltIn && !from && this.#first(name, this.#sources.includeDirs);
      return (given && given.components.every(({ root }) => root !== components[0].root) && given) || found;
    }
    const near =
      (from ?? 'this') === 'this' && this.#first(name, [...this.#folders, ...this.#sources.includeDirs]);
    if (near) return near;
    const wanted = neighbours.filter((each) => (from ?? each.package) === each.package);
    for (const group of [wanted.filter((each) => exposes(each, name)), isBuiltIn ? [] : wanted]) {
      const found = group.flatMap((each) => this.#inside(each, name, isBuiltIn) ?? []);
      if (found.length > 0) return onlyOne(name, found);
    }
    return outside(name, from);
  }

  #seenBy(component: Component, name: string, from: string | undefined, isBuiltIn: boolean): Located {
    const home = (from ?? 'this') === 'this' ? this.#inside(component, name, isBuiltIn) : undefined;
    if (home) return home;
    const { libraries, mixins, build } = component;
    if (
      mixins.some((mixin) => mayChange(mixin, name, component)) ||
      libraries.some(({ renamed }) => renamed.includes(name))
    )
      return { unsure: `the package description may hide or rename the module ${name}` };
    const offered = libraries
      .filter((each) => (from ?? each.package) === each.package && exposes(each, name))
      .flatMap((each) => this.#inside(each, name, isBuiltIn) ?? []);
    if (offered.length > 0) return onlyOne(name, offered);
    const lacksBase = build.dependencies?.size && !build.dependencies.has('base');
    if (isBuiltIn && lacksBase && packageOf(name) === 'base')
      return { unsure: `the module ${name} comes from a package other than base` };
    return outside(name, from);
  }

  /** Looks for a module in a component's own source folders. */
  #inside(component: Component, name: string, isBuiltIn: boolean): Located | undefined {
    const stem = name.replaceAll('.', '/');
    const isListed = [...component.exposed, ...component.hidden].includes(name);
    const exists = (file: string): boolean => isPresent(this.#sources, file);
    const found: Located[] = [];
    for (const { text, sure } of component.folders) {
      const base = join(join(component.root, text), stem);
      const file = [`${base}.hs`, `${base}.lhs`].find(exists);
      if ((file || isListed) && GENERATED_FROM.some((end) => exists(`${base}.${end}`)))
        return { unsure: `the module ${name} is generated when the package is built` };
      if (file) found.push({ file, components: [component], neighbours: [] });
      if (file && sure) return onlyOne(name, found);
    }
    if (found.length > 0) return onlyOne(name, isBuiltIn ? [...found, 'library'] : found);
    return isListed ? { unsure: `the file of the package's module ${name} was not found` } : undefined;
  }

  #first(name: string, folders: readonly string[]): Unit | undefined {
    // Beside the module `My.List`, `Prelude.hs` may be `My.Prelude`.
    const isSibling = (text: string): boolean =>
      this.#nesting !== '' && [...text.matchAll(HEADER)].some(([, own]) => own === this.#nesting + name);
    const file = moduleFiles(name, folders).find(
      (each) => isPresent(this.#sources, each) && !isSibling(this.#sources.read(each) ?? ''),
    );
    return file === undefined ? undefined : this.unitOf(file);
  }

  #componentsAt({ root, descriptions, projects = [] }: PackageLocation): readonly Component[] {
    let components = this.#packages.get(root);
    if (!components) {
      const read = (name: string): string | undefined => this.#sources.read(join(root, name));
      const around = projectFiles(read, projects);
      const unknown = [...descriptions, ...around.keys()].flatMap((name) => {
        const obstacle = this.#sources.obstacleAt?.(join(root, name));
        return obstacle === undefined ? [] : [unknownComponent(root, name, obstacle)];
      });
      const project = [...around.values()].join('\n');
      components =
        unknown.length > 0
          ? unknown.slice(0, 1)
          : descriptions.flatMap((name) => componentsOf(root, name, read(name), project));
      this.#packages.set(root, components);
    }
    return components;
  }
}

/** The package whose module of this name Zeno's library stands for. */
function packageOf(name: string): string | undefined {
  if (name.startsWith('Test.QuickCheck.Instances')) return 'quickcheck-instances';
  if (name.startsWith('Test.QuickCheck')) return 'QuickCheck';
  if (/^(Zeno|Tip|HipSpec)\b/.test(name)) return undefined;
  return COMPANIONS.find(([modules]) => modules.test(name))?.[1] ?? 'base';
}

const COMPANIONS: readonly (readonly [modules: RegExp, name: string])[] = [
  [/^Control\.DeepSeq$/, 'deepseq'],
  [/^Control\.Monad\.Trans\./, 'transformers'],
  [/^Control\.Monad\.(Trans|Identity|State|Reader|Writer|Except|Error|RWS)\b/, 'mtl'],
  [/^Data\.Array\b/, 'array'],
  [/^Data\.ByteString\b/, 'bytestring'],
  [/^Data\.Text\b/, 'text'],
  [/^System\.FilePath$/, 'filepath'],
  [/^System\.Random$/, 'random'],
];

function outside(name: string, from: string | undefined): Located {
  const isOurs = from === undefined || from === packageOf(name);
  return isOurs ? 'library' : { unsure: `the module ${name} of the package ${from} was not found` };
}

/** Whether a mixin such as `base hiding (Prelude)` or `relude (Relude as Prelude)` may bear on a module's name. */
function mayChange(mixin: string, name: string, { package: own }: Component): boolean {
  const [dependency, ...words] = mixin.match(/[\w.:'-]+/g) ?? [''];
  const isSelective = words.length > 0 && words[0] !== 'hiding';
  return (
    words.includes(name) || (isSelective && [packageOf(name), own].includes(dependency.replace(/:.*/, '')))
  );
}

function onlyOne(name: string, alternatives: readonly Located[]): Located {
  const [first] = alternatives;
  const identity = (each: Located): string =>
    each === 'library' ? '' : 'unsure' in each ? each.unsure : segmentsOf(each.file).join('/');
  if (alternatives.some((each) => identity(each) !== identity(first)))
    return { unsure: `which module is called ${name} depends on how the package is built` };
  if (first === 'library' || 'unsure' in first) return first;
  return { ...first, components: [...new Set(alternatives.flatMap((each) => (each as Unit).components))] };
}

function exposes({ exposed, hidden, isLibrary }: Component, name: string): boolean {
  return isLibrary && (exposed.includes(name) || (exposed.includes('*') && !hidden.includes(name)));
}

/** A file's path from each source folder of the component that holds it. `path` starts at the package's root. */
function pathsIn({ folders }: Component, path: readonly string[]): string[][] {
  return folders
    .map(({ text }) => segmentsOf(text))
    .filter((folder) => folder.every((segment, i) => segment === path[i]))
    .map((folder) => path.slice(folder.length));
}

function lists({ exposed, hidden, mains, build }: Component, path: readonly string[]): boolean {
  const modules = [...exposed, ...hidden];
  const name = path.join('.').replace(/\.\w+$/, '');
  return (
    build.refusal !== undefined ||
    modules.includes(name) ||
    (modules.includes('*') && /^\p{Lu}/u.test(path[path.length - 1]) && isModulePath(path)) ||
    mains.some((main) => segmentsOf(main).join() === path.join() || main.replace(/\.\w+$/, '') === name)
  );
}

/** Whether the folders along the path can be the parts of a module's name. */
function isModulePath(path: readonly string[]): boolean {
  return path.slice(0, -1).every(isModulePart);
}

/** The folder that a hierarchical name such as `Data.Queue` starts from, and the file's own. */
export function homeFolders(file: string, name: string): string[] {
  const own = folderOf(file);
  const nesting = name.replace(/[^.]*$/, '').replaceAll('.', '/');
  const nested = `/${own.replaceAll('\\', '/')}`.endsWith(`/${nesting}`);
  return [
    nested ? own.slice(0, own.length - nesting.length) : own + '../'.repeat(name.split('.').length - 1),
    own,
  ];
}

/**
 * Finds the user's instances that may generate test values or run a test in place of QuickCheck's, including those in
 * code that was not read.
 */
import { applyType, isUnknownType, leaves, type Monotype, rigid, spine } from '../../inference/types.ts';
import { mayCoincide } from '../../inference/unification.ts';
import { arityOf, datatypeOf } from '../builtins.ts';
import type { DataType, TypeEntity } from '../core.ts';
import { attempt } from '../failures.ts';
import { overlapsOthers } from '../modules/instances.ts';
import { LIBRARY } from '../modules/library.ts';
import { declarationsOf, type Module } from '../modules/module.ts';
import type { Neighbour } from '../modules/neighbours.ts';
import { PROPERTY_LIBRARY } from '../modules/property-library.ts';
import { resolveType } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { typeSpine, unquantify } from '../syntax/types.ts';
import { showTypes } from '../typing/display.ts';
import type { PossibleInstance } from '../typing/instances.ts';

/** Whether an instance makes the values of a type, tells them apart as the arguments of a generated function, or tests them. */
export type Role = 'value' | 'argument' | 'test';

/**
 * The classes of QuickCheck, SmallCheck and LeanCheck. They are known by name, since they often come by way of an import
 * that we do not have, such as `Test.Tasty.QuickCheck`.
 */
const CLASSES = new Map<string, Role>([
  ['Arbitrary', 'value'],
  ['Serial', 'value'],
  ['Listable', 'value'],
  ['CoArbitrary', 'argument'],
  ['Function', 'argument'],
  ['CoSerial', 'argument'],
  ['Testable', 'test'],
]);

/** The types of the library for which QuickCheck has no instance. */
const WITHOUT_INSTANCE = new RegExp(
  `^(${[
    'Numeric.Natural|Prelude.NonEmpty$|Tip.Prelude|Control.(Arrow|Monad.Trans)',
    'Data.(Ord|Semigroup|Proxy|Functor.Contravariant|Array|Text|ByteString)',
  ]
    .join('|')
    .replaceAll('.', '\\.')})`,
);

/** A module that comes with GHC. We do not have it, but it knows nothing of testing. */
const WELL_KNOWN = 'Data.Graph';

interface Written {
  readonly className: string;
  readonly type: Monotype;
  /** Whether it may take the place of a more general instance. */
  readonly overlaps: boolean;
}

type UnreadInstance = PossibleInstance & { readonly module: Module };

export class GeneratorInstances {
  readonly #root: Module;
  readonly #synonyms: readonly syntax.DeclarationOf<'synonym'>[];
  readonly #neighbours: readonly Neighbour[];
  readonly #written: readonly Written[];
  readonly #unread: readonly UnreadInstance[];
  readonly #rootTypes: ReadonlySet<TypeEntity>;
  readonly #lacksImport: boolean;

  /** `modules` are all the user's own. An instance is seen from wherever it stands, as an orphan may be anywhere. */
  constructor(root: Module, modules: readonly Module[], neighbours: readonly Neighbour[]) {
    this.#root = root;
    this.#synonyms = modules.flatMap((module) => declarationsOf(module, 'synonym'));
    this.#neighbours = neighbours.filter(({ text }) => text === undefined || /instance|''/.test(text));
    this.#written = modules.flatMap(writtenIn);
    this.#unread = modules.flatMap(unreadIn);
    this.#rootTypes = new Set(root.own.types);
    this.#lacksImport = lacksImport(modules);
  }

  /** Names an instance of the user's that may be the one for a type. There is none where QuickCheck's own surely is. */
  at(type: Monotype, role: Role): string | undefined {
    const datatype = datatypeOf(type);
    const isFree = role !== 'test' && datatype !== undefined && lacksInstance(datatype);
    const applies = ({ className, type: head, overlaps }: Written): boolean =>
      CLASSES.get(className) === role &&
      mayCoincide(head, type) &&
      (isFree || (spine(head).head.kind === 'constant' && (overlaps || role !== 'test')));
    const found = this.#written.find(applies);
    if (found) {
      const [shown] = showTypes([found.type]);
      return `the instance ${found.className} ${/^[^[(].* /.test(shown) ? `(${shown})` : shown}`;
    }
    const label = datatype?.label ?? 'functions';
    const names = leaves(isFree ? datatype : type).flatMap((leaf) =>
      leaf.kind === 'constant' ? namesOf(leaf.label, this.#synonyms) : [],
    );
    const mayHold = ({ text }: Neighbour): boolean =>
      isFree
        ? text === undefined || mayHaveInstance(text, names, role)
        : text !== undefined && mayOverlap(text, names, role);
    const orphan = this.#neighbours.find(mayHold);
    if (orphan) return `an instance for ${label} in ${orphan.file}`;
    return this.#mayHide(datatype, isFree, role)
      ? `an instance for ${label} in code that was not found or not read`
      : undefined;
  }

  /**
   * Whether, beside one instance of `Arbitrary` that was read, another may generate the type: one that overlaps it, or
   * one of SmallCheck or LeanCheck.
   */
  hasRival(type: Monotype): boolean {
    const names = leaves(type).flatMap((leaf) =>
      leaf.kind === 'constant' ? namesOf(leaf.label, this.#synonyms) : [],
    );
    const mayHold = ({ text }: Neighbour): boolean =>
      text === undefined ||
      instanceHeads(text, 'value').some(
        (head) =>
          /OVERLAP|INCOHERENT|Serial|Listable/i.test(head) &&
          words(head).some((word) => names.includes(word)),
      );
    const written = this.#written.filter(
      (each) => CLASSES.get(each.className) === 'value' && mayCoincide(each.type, type),
    );
    return written.some(({ className }) => className !== 'Arbitrary') || this.#neighbours.some(mayHold);
  }

  /** Whether unread code, or an import that was not found, may declare an instance in this role for the datatype. */
  #mayHide(datatype: DataType | undefined, isFree: boolean, role: Role): boolean {
    // A module that the root imports cannot see the root's own types.
    const isOwn = datatype !== undefined && this.#rootTypes.has(datatype);
    const mayDeclare = ({ module, classes, overlaps }: UnreadInstance): boolean => {
      const isNamed = classes?.some((name) => CLASSES.get(name.replace(/.*\./, '')) === role);
      return (!isOwn || module === this.#root) && (isFree || overlaps) && (isNamed ?? maySeeClass(module));
    };
    return this.#unread.some(mayDeclare) || (isFree && !isOwn && this.#lacksImport);
  }
}

function unreadIn(module: Module): UnreadInstance[] {
  return declarationsOf(module, 'unread').flatMap(({ instances }) =>
    instances ? { ...instances, module } : [],
  );
}

function lacksImport(modules: readonly Module[]): boolean {
  const found = new Set(modules.map(({ tree }) => tree.name.text));
  const isMissing = ({ module: { text }, doubt }: syntax.Import): boolean =>
    (doubt !== undefined || !found.has(text)) && !LIBRARY.has(text) && text !== WELL_KNOWN;
  return modules.some(({ tree }) => tree.imports.some(isMissing));
}

/** QuickCheck has an instance for most types of the library, which only a pragma can override. */
function lacksInstance({ place, name }: DataType): boolean {
  return place !== undefined || WITHOUT_INSTANCE.test(name);
}

function writtenIn(module: Module): Written[] {
  const written = (className: syntax.Type, type: syntax.Type | undefined, pragma?: string): Written[] => {
    const text = className.kind === 'constructor' ? className.name.text : '';
    const known = CLASSES.has(text) && type && asFarAsKnown(type, module);
    const overlaps = overlapsOthers(module, pragma);
    return known ? [{ className: text, type: known, overlaps }] : [];
  };
  return module.tree.declarations.flatMap((declaration) => {
    if (declaration.kind === 'data') {
      const { name, place } = declaration;
      return declaration.deriving.flatMap((each) =>
        written(typeSpine(each.class).head, { kind: 'constructor', name, place }),
      );
    }
    if (declaration.kind !== 'instance' && declaration.kind !== 'deriving') return [];
    const { head, args } = typeSpine(unquantify(declaration.head).body);
    return written(head, args.at(-1), declaration.overlap);
  });
}

/**
 * Resolves a written type as far as possible, with a variable for each argument that cannot be read. Undefined if its
 * head is not known.
 */
function asFarAsKnown(type: syntax.Type, module: Module): Monotype | undefined {
  const { head, args } = typeSpine(type);
  if (head.kind !== 'constructor') return rigid(head.kind === 'variable' ? head.name.text : 'a');
  const scope = module.top.nested();
  const names = args.map((_, i) => ({ text: `argument${i}`, place: type.place }));
  names.forEach(({ text }, i) => scope.typeVariables.set(text, asFarAsKnown(args[i], module) ?? rigid('a')));
  const plain = names.reduce<syntax.Type>(
    (fn, name) => ({
      kind: 'application',
      fn,
      arg: { kind: 'variable', name, place: type.place },
      place: type.place,
    }),
    head,
  );
  let found: Monotype | undefined;
  attempt([module.entity('this type', type.place)], () => (found = resolveType(plain, scope)));
  if (found && isUnknownType(found)) return undefined;
  const lacking = found ? arityOf(found) - spine(found).args.length : 0;
  return (
    found &&
    applyType(
      found,
      Array.from({ length: lacking }, () => rigid('a')),
    )
  );
}

/**
 * Whether a file that has not been read as Haskell mentions one of a type's names, and declares an instance of one of the
 * classes. It may also do so by a splice that is given the name, as in `derive makeArbitrary ''T`.
 */
function mayHaveInstance(text: string, names: readonly string[], role: Role): boolean {
  const quoted = text.match(/''[\p{L}\p{N}_'.]+/gu) ?? [];
  const hasName = (part: string): boolean => words(part).some((word) => names.includes(word));
  return quoted.some(hasName) || (instanceHeads(text, role).length > 0 && hasName(text));
}

/** Whether such a file has an instance that may take the place of QuickCheck's, for a type made of these names. */
function mayOverlap(text: string, names: readonly string[], role: Role): boolean {
  const known = names.includes('Char') ? [...names, 'String'] : names;
  return instanceHeads(text, role).some((head) => {
    const parts = words(head.replace(/^[^]*(=>|#-\})|\p{Lu}[\p{L}\p{N}_']*\./gu, ''));
    const types = parts.filter((word) => /^\p{Lu}/u.test(word) && !CLASSES.has(word));
    return /OVERLAPPING|OVERLAPS|INCOHERENT/i.test(head) && types.every((word) => known.includes(word));
  });
}

/** Each `instance … where` in a text that mentions one of the classes. */
function instanceHeads(text: string, role: Role): string[] {
  const heads = text.match(/\binstance\b[^]{0,500}?(\bwhere\b|\n(?=\S)|$)/g) ?? [];
  return heads.filter((head) => words(head).some((word) => CLASSES.get(word) === role));
}

function words(text: string): string[] {
  return text.match(/\p{L}[\p{L}\p{N}_']*/gu) ?? [];
}

/** The name of a type, and of the synonyms that may stand for it. */
function namesOf(label: string, synonyms: readonly syntax.DeclarationOf<'synonym'>[]): string[] {
  const names = new Set([label]);
  for (const known of names)
    for (const { name, type } of synonyms) {
      const { head } = typeSpine(type);
      if (head.kind === 'constructor' && head.name.text === known) names.add(name.text);
    }
  return [...names];
}

/**
 * Whether the module imports more than `base`. If it does not, no splice in it can declare an instance of QuickCheck's
 * classes.
 */
function maySeeClass({ tree }: Module): boolean {
  const isBase = (name: string): boolean =>
    LIBRARY.has(name) && (name === 'Zeno' || !PROPERTY_LIBRARY.has(name));
  return tree.imports.some(({ module }) => !isBase(module.text));
}

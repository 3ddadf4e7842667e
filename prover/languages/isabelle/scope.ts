/** What the names and notations of a theory stand for, at some point in it. */
import { Unsupported } from '../../trusted/statement.ts';
import { leaves } from '../inference/types.ts';
import { Congruences } from './commands/congruences.ts';
import type { Entity, Notation, TypeEntity } from './entities.ts';
import { LayeredMap } from '../layered-map.ts';
import { NameSpace } from './name-space.ts';
import { type Locale, Structures } from './structures/frames.ts';
import type { Command } from './syntax/commands.ts';
import { FORM_DELIMITERS } from './syntax/delimiters.ts';
import { delimitersOf, type Mixfix, type Piece, starredOf } from './syntax/mixfix.ts';
import { TYPE_DELIMITERS } from './syntax/types.ts';
import type { Lexicon, Word } from './syntax/words.ts';

/** A name of `Main` after that of its theory, and perhaps of its class or datatype: `List.list.map`. */
export const QUALIFIED_IN_MAIN =
  /^(?:Main|HOL|Nat|Int|List|Set|Map|Fun|Option|Groups|Groups_List|Orderings|Product_Type|Sum_Type|Relation)\.(?:(?:\w+_class|list|option|prod|sum)\.)?[^.]+$/;

/**
 * The type that each of these theories of `Main` is about, which tells their constants apart: `List.insert` has a list
 * in its type, and `Set.insert` has none.
 */
const SUBJECTS: ReadonlyMap<string, string> = new Map([
  ['List', 'list'],
  ['Set', 'set'],
  ['Option', 'option'],
  ['Map', 'option'],
]);

/** What commands add to a name, to make those of further constants: `Abs_point_ext`, `un_Node2`, `steps_i_o`. */
const PREFIXES = String.raw`[Rr]ep|[Aa]bs|map|set\d*|rel|pred|case|rec|corec|size|is|un|p?cr|wit\d*|bd|pre|compat|ctor(?:_fold)?|dtor(?:_unfold)?|full_exhaustive|random_aux|narrowing`;
const SUFFIXES = 'update|ext|scheme|Tuple_Iso|dom|rel|graph|sumC?|axioms|class|[PFBio]+';
const AFFIXES = new RegExp(`^(?:(?:${PREFIXES})_|mutual_random_aux)+|(?:_(?:${SUFFIXES}))+$`, 'g');

/** The delimiters of a notation that a skipped command may have changed. A term that has them all is unsupported. */
export interface DoubtfulNotation {
  readonly delimiters: readonly string[];
  readonly why: Unsupported;
}

export type Bundle = Set<Command>;

/** What ML code is able to do. */
export type Code = 'declares' | 'changes the theory';

/**
 * The names from which a command may have made this one, as `point` for `Abs_point_ext`. A test such as `is_C` is a common name
 * for a function of the user's, so it has none here, and the commands that make one say so themselves.
 */
function stemsOf(name: string): readonly string[] {
  const stem = name.includes('_') && !name.startsWith('is_') ? name.replace(AFFIXES, '') : name;
  return stem === name ? [] : [stem, stem.replace(/\d+$/, '')];
}

export class Scope {
  readonly constants = new NameSpace<Entity>(stemsOf);
  readonly types = new NameSpace<TypeEntity>();
  /** The classes of a type variable that names none. */
  defaultSort: readonly string[] = [];
  /** Names that a command which is not understood may have given a meaning. */
  readonly doubtful = new LayeredMap<string, Unsupported | undefined>();
  /** The names from which a command may have made others that are not known here. */
  readonly #stems = new LayeredMap<string, Unsupported>();
  /** The prefixes of interpretations, and the types that are left out. Any name may stand under them. */
  readonly prefixes = new Map<string, Unsupported>();
  /** Names of which some meaning may have been hidden, so that it is not known which one a merge brings into sight. */
  readonly unordered = new Map<string, Unsupported>();
  readonly suspects = new Set<DoubtfulNotation>();
  /** Constants that may stand for something else from here on, however they are written. */
  readonly withdrawn = new Map<Entity, Unsupported>();
  /** The constants that `syntax` has introduced, which only their own notation produces. */
  readonly ownSyntax = new Set<string>();
  /** What commands have declared about how terms are read, such as coercions and translation rules, in order. */
  readonly directives = new Set<object>();
  readonly locales = new NameSpace<Locale>();
  readonly bundles = new NameSpace<Bundle>();
  /** The commands that ML code has defined, with their kinds. */
  readonly keywords = new Map<string, string>();
  /** What the ML code so far is able to do. */
  readonly code = new Set<Code>();
  /** Set once a skipped command may have made valid some text that looks like an error here. */
  gap: Unsupported | undefined;
  /** Isabelle may insert a conversion where a term has no type otherwise. */
  coercions: Unsupported | undefined;
  /** Set once any name or notation may have another meaning, so that no term can be read. */
  unreadable: Unsupported | undefined;
  /** The part of `Main` that it rests on, if not on the whole. */
  part: Scope | undefined;
  readonly congruences: Congruences;
  readonly structures: Structures;
  readonly main: Scope;
  readonly #ancestors: ReadonlySet<Scope>;
  #notations: readonly Notation[] = [];
  #lexicon: Lexicon | undefined;

  /** Without imports, this is the scope of `Main` itself. As in Isabelle, an import that another one includes is dropped. */
  constructor(imports: readonly Scope[]) {
    const parents = [...new Set(imports)].filter(
      (each) => !imports.some((other) => other.#ancestors.has(each)),
    );
    this.main = imports[0]?.main ?? this;
    this.congruences = new Congruences(parents.map(({ congruences }) => congruences));
    this.structures = new Structures(parents.map(({ structures }) => structures));
    this.#ancestors = new Set(parents.flatMap((each) => [each, ...each.#ancestors]));
    for (const parent of parents) this.#merge(parent);
    for (const [name, why] of this.unordered)
      for (const space of ['constants', 'types'] as const)
        if (new Set(parents.map((parent) => parent[space].get(name))).size > 1)
          this.obscure(space, name, why);
  }

  get lexicon(): Lexicon {
    const all = (): string[] => [
      ...FORM_DELIMITERS,
      ...TYPE_DELIMITERS,
      ...this.#notations.flatMap(({ mixfix }) => delimitersOf(mixfix)),
    ];
    return (this.#lexicon ??= {
      delimiters: [...new Set(all())].sort((a, b) => b.length - a.length),
      starred: this.#notations.flatMap(({ mixfix }) => starredOf(mixfix)),
    });
  }

  get notations(): readonly Notation[] {
    return this.#notations;
  }

  constant(name: string): Entity | undefined {
    return this.#find(name, ({ constants }) => constants, belongsTo);
  }

  type(name: string): TypeEntity | undefined {
    return this.#find(name, ({ types }) => types);
  }

  /** Why a name that is no known constant is not to be taken for a variable. */
  doubt(name: string): Unsupported | undefined {
    const stem = name.replace(AFFIXES, '');
    // What mutual definitions make has all their names, joined by underscores.
    const parts = stem === name ? [] : stem.split('_');
    const runs = parts.flatMap((_, i) => parts.slice(i).map((__, j) => parts.slice(i, i + j + 1).join('_')));
    const stems = runs.flatMap((each) => [each, each.replace(/\d$/, ''), each.replace(/\d\d$/, '')]);
    return this.doubtful.get(name) ?? stems.map((each) => this.#stems.get(each)).find((why) => why);
  }

  /** Records names from which a skipped command may have derived further ones, which hide any that the theories have defined. */
  addStems(stems: readonly string[], why: Unsupported): void {
    for (const stem of stems) this.#stems.set(stem, why);
    for (const name of stems.flatMap((stem) => this.constants.madeFrom(stem)))
      if (this.constants.has(name) && this.constant(name)?.name.startsWith('Main.') === false)
        this.obscure('constants', name, why);
  }

  /** Gives the name an unsupported meaning, which hides its earlier one. */
  obscure(space: 'constants' | 'types', name: string, why: Unsupported): void {
    this[space].set(name, why);
    this.doubtful.set(name, why);
  }

  /** A name that tells the theory's own class from `Main`'s. */
  className(name: string): string {
    return this.structures.classKeys.get(name) ?? name;
  }

  builtin(name: string): Entity {
    return this.main.constants.get(`Main.${name}`) as Entity;
  }

  addNotation(entity: Entity, mixfix: Mixfix): void {
    this.#notations = [...this.#notations, { entity, mixfix }];
    this.#lexicon = undefined;
    // Unlike other numerals, these two are notations of `Main`, which types may prefer to the new one.
    if (delimitersOf(mixfix).some((each) => ['0', '1'].includes(each)))
      this.gap ??= new Unsupported('a notation hides the number 0 or 1');
    if (mixfix.pieces.slice(0, 2).every((piece) => 'operand' in piece))
      this.gap ??= new Unsupported('a notation has no delimiter before or after its first operand');
  }

  removeNotations(isMeant: (notation: Notation) => boolean): void {
    this.#notations = this.#notations.filter((each) => !isMeant(each));
    this.#lexicon = undefined;
  }

  /** The notations that begin with the word, the latest last. */
  notationsFrom(word: Word): readonly Notation[] {
    return this.#withDelimiter(word, 0);
  }

  /** The notations that have the word after their first operand. */
  notationsAfter(word: Word): readonly Notation[] {
    return this.#withDelimiter(word, 1).filter(({ mixfix }) => 'operand' in mixfix.pieces[0]);
  }

  /** The notations of other constants that are written in the same way, the latest first. */
  rivalsOf({ entity, mixfix }: Notation): readonly Notation[] {
    const delimiter = (piece: Piece): string => ('delimiter' in piece ? piece.delimiter : '');
    const alike = this.#notations.filter(
      (each) =>
        each.entity !== entity &&
        !each.mixfix.binds === !mixfix.binds &&
        each.mixfix.pieces.length === mixfix.pieces.length &&
        each.mixfix.pieces.every((piece, i) => delimiter(piece) === delimiter(mixfix.pieces[i])),
    );
    return alike.toReversed();
  }

  /** Nothing is lost in a merge: a notation that one parent has removed comes back with another. */
  #merge(parent: Scope): void {
    const join = <K, V>(into: Map<K, V>, from: ReadonlyMap<K, V>): void => {
      for (const [key, value] of from) into.set(key, value);
    };
    const unite = <T>(into: Set<T>, from: ReadonlySet<T>): void => {
      for (const each of from) into.add(each);
    };
    this.constants.merge(parent.constants);
    this.types.merge(parent.types);
    this.locales.merge(parent.locales);
    this.bundles.merge(parent.bundles);
    this.doubtful.merge(parent.doubtful, (mine, theirs) => theirs ?? mine);
    this.#stems.merge(parent.#stems);
    join(this.unordered, parent.unordered);
    join(this.prefixes, parent.prefixes);
    join(this.withdrawn, parent.withdrawn);
    join(this.keywords, parent.keywords);
    unite(this.ownSyntax, parent.ownSyntax);
    unite(this.suspects, parent.suspects);
    unite(this.code, parent.code);
    unite(this.directives, parent.directives);
    this.#notations = [...new Set([...this.#notations, ...parent.#notations])];
    this.defaultSort = [...new Set([...this.defaultSort, ...parent.defaultSort])];
    this.gap ??= parent.gap;
    this.coercions ??= parent.coercions;
    this.unreadable ??= parent.unreadable;
    this.part ??= parent.part;
  }

  #withDelimiter({ kind, text }: Word, position: number): readonly Notation[] {
    if (kind !== 'delimiter') return [];
    return this.#notations.filter(
      ({ mixfix: { pieces } }) => (pieces[position] as { delimiter?: string })?.delimiter === text,
    );
  }

  #find<T>(
    name: string,
    table: (scope: Scope) => NameSpace<T>,
    belongs?: (found: T, part: string) => boolean,
  ): T | undefined {
    const qualifiers = name.split('.').slice(0, -1);
    if (qualifiers.some((each) => this.prefixes.has(each))) return undefined;
    const key = name.replace(/^local\./, '');
    if (table(this).has(key) || !QUALIFIED_IN_MAIN.test(name)) return table(this).get(key);
    const found = table(this.main).get(name.replace(/^.*\./, ''));
    return found && belongs?.(found, qualifiers[0]) !== false ? found : undefined;
  }
}

function belongsTo({ type }: Entity, part: string): boolean {
  const mentions = (label: string): boolean =>
    leaves(type).some((leaf) => leaf.kind === 'constant' && leaf.label === label);
  const subject = SUBJECTS.get(part);
  return !subject || (mentions(subject) && !(part === 'Set' && mentions('list')));
}

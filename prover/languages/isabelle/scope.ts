/** What the names and notations of a theory stand for, at some point in it. */
import { leaves, type Monotype, type Rigid } from '../inference/types.ts';
import type { Unsupported } from '../program.ts';
import { NameSpace } from './name-space.ts';
import { FORM_DELIMITERS } from './syntax/forms.ts';
import { delimitersOf, type Mixfix, type Piece } from './syntax/mixfix.ts';
import type { Span } from './syntax/source.ts';
import { TYPE_DELIMITERS } from './syntax/types.ts';
import type { Lexicon, Word } from './syntax/words.ts';
import type { Typed } from './typing.ts';

/** `conditions ⟹ f patterns = value` */
export interface Equation {
  readonly conditions: readonly Typed[];
  readonly patterns: readonly Typed[];
  readonly value: Typed;
  readonly span: Span;
}

export interface Recursion {
  readonly kind: 'function';
  readonly equations: readonly Equation[];
  /** The functions that are defined with it, itself included. */
  readonly group: readonly Entity[];
  /** An equation applies only where those before it do not. Otherwise they have to agree, and to leave nothing out. */
  readonly sequential: boolean;
  /** A `function` is so until a `termination` command is about it. */
  partial: boolean;
  /** Though it is partial, its equations hold everywhere. */
  readonly tailRecursive: boolean;
  /** Functions of the tuple of its arguments, which the theory says decrease. */
  measures: readonly Typed[];
  /** A lemma that says at which arguments it depends on a function that it is given. */
  congruence?: Typed;
}

export type Meaning =
  | Recursion
  | { readonly kind: 'constructor'; readonly datatype: TypeEntity; readonly index: number }
  | { readonly kind: 'abbreviation'; readonly value: Typed; readonly size: number }
  | { readonly kind: 'predicate'; readonly rules: readonly Typed[]; readonly group: readonly Entity[] }
  /** `f_dom` */
  | { readonly kind: 'domain'; readonly of: Entity }
  /** Nothing is known of it so far. In `Main`, it may be one of the logic's own, or overloaded. */
  | { readonly kind: 'declared' }
  | { readonly kind: 'unsupported'; readonly why: Unsupported };

export interface Entity {
  /** Unique among the theories of a program. */
  readonly name: string;
  readonly label: string;
  readonly span: Span;
  /** All its variables are general. */
  type: Monotype;
  meaning: Meaning;
  /** The notation that it is printed in. */
  mixfix: Mixfix | undefined;
  /** The classes that its definition names, or those under it. */
  readonly classes: Set<string>;
}

export interface TypeEntity {
  readonly name: string;
  readonly label: string;
  readonly span: Span;
  readonly params: readonly Rigid[];
  /** A datatype has some. */
  readonly constructors: Entity[];
  /** What a synonym stands for. */
  readonly expansion?: Monotype;
  unsupported?: Unsupported;
  /** What `size` is at this type. */
  size?: Entity;
}

export interface Notation {
  readonly entity: Entity;
  readonly mixfix: Mixfix;
}

/** The theories that Isabelle's `Main` is made of, whose names may qualify a constant. */
const PARTS_OF_MAIN =
  /^(?:Main|HOL|Nat|Int|List|Set|Map|Fun|Option|Groups|Groups_List|Orderings|Product_Type|Sum_Type|Relation)\./;

/** `List.insert` is not `insert`: a constant of these theories has their type in its own, and one of `Set` no list. */
const SUBJECTS: ReadonlyMap<string, string> = new Map([
  ['List', 'list'],
  ['Set', 'set'],
  ['Option', 'option'],
  ['Map', 'option'],
]);

/** What commands add to a name, to make those of further constants. */
const AFFIX =
  /^(?:[Rr]ep|[Aa]bs|map|set\d?|rel|pred|case|rec|corec|size|is|un)_|_(?:update|ext|dom|rel|axioms)$/;

export class Scope {
  readonly constants = new NameSpace<Entity>();
  readonly types = new NameSpace<TypeEntity>();
  /** They are not `Main`'s, even where they have the same name. */
  readonly ownClasses = new Set<string>();
  /** The classes of a type variable that names none. */
  defaultSort: readonly string[] = [];
  /** Names that a command which is not understood may have given a meaning. */
  readonly doubtful = new Map<string, Unsupported>();
  /** Something has been passed over that may have declared any name or notation. */
  gap: Unsupported | undefined;
  /** An import was not found, so that any name may be a constant of it. */
  missing: Unsupported | undefined;
  /** A notation has been given another meaning, so that no term can be read. */
  rewritten: Unsupported | undefined;
  readonly main: Scope;
  #notations: readonly Notation[] = [];
  readonly #removed = new Set<Notation>();
  #lexicon: Lexicon | undefined;

  /** Without imports, this is the scope of `Main` itself. */
  constructor(imports: readonly Scope[]) {
    this.main = imports[0]?.main ?? this;
    for (const other of imports) {
      this.constants.merge(other.constants);
      this.types.merge(other.types);
      for (const [name, why] of other.doubtful) this.doubtful.set(name, why);
      for (const name of other.ownClasses) this.ownClasses.add(name);
      for (const notation of other.#removed) this.#removed.add(notation);
      this.#notations = [...new Set([...this.#notations, ...other.#notations])];
      this.defaultSort = [...this.defaultSort, ...other.defaultSort];
      this.gap ??= other.gap;
      this.missing ??= other.missing;
      this.rewritten ??= other.rewritten;
    }
    this.#notations = this.#notations.filter((each) => !this.#removed.has(each));
  }

  get lexicon(): Lexicon {
    const all = (): string[] => [
      ...FORM_DELIMITERS,
      ...TYPE_DELIMITERS,
      ...this.#notations.flatMap(({ mixfix }) => delimitersOf(mixfix)),
    ];
    return (this.#lexicon ??= {
      delimiters: [...new Set(all())].sort((a, b) => b.length - a.length),
      isQualified: (name) =>
        this.constant(name) !== undefined ||
        this.type(name) !== undefined ||
        /^(?:[A-Z]\w+|local|class)\./.test(name),
    });
  }

  constant(name: string): Entity | undefined {
    return this.#find(name, ({ constants }) => constants, belongsTo);
  }

  type(name: string): TypeEntity | undefined {
    return this.#find(name, ({ types }) => types);
  }

  /** Why a name that is no known constant is not to be taken for a variable. */
  doubt(name: string): Unsupported | undefined {
    return this.doubtful.get(name) ?? this.doubtful.get(name.replace(AFFIX, ''));
  }

  /** The name now has a meaning that is not known. */
  obscure(space: 'constants' | 'types', name: string, why: Unsupported): void {
    if (this[space].has(name)) this[space].set(name, undefined);
    this.doubtful.set(name, why);
  }

  /** A name that tells the theory's own class from `Main`'s. */
  className(name: string): string {
    return this.ownClasses.has(name) ? `local.${name}` : name;
  }

  builtin(name: string): Entity {
    return this.main.constants.get(`Main.${name}`) as Entity;
  }

  addNotation(entity: Entity, mixfix: Mixfix): void {
    this.#notations = [...this.#notations, { entity, mixfix }];
    this.#lexicon = undefined;
  }

  /** Without a constant, it is taken from `Main`'s, which may have another name in Isabelle. */
  removeNotation(entity: Entity | undefined, mixfix: Mixfix): void {
    const key = delimitersOf(mixfix).join(' ');
    const isMeant = (owner: Entity): boolean => (entity ? owner === entity : owner.name.startsWith('Main.'));
    for (const each of this.#notations)
      if (isMeant(each.entity) && delimitersOf(each.mixfix).join(' ') === key) this.#removed.add(each);
    this.#notations = this.#notations.filter((each) => !this.#removed.has(each));
    this.#lexicon = undefined;
  }

  /** Those that begin with the word, the latest last. */
  notationsFrom(word: Word): readonly Notation[] {
    return this.#withDelimiter(word, 0);
  }

  /** Those that have the word after their first operand. */
  notationsAfter(word: Word): readonly Notation[] {
    return this.#withDelimiter(word, 1).filter(({ mixfix }) => 'operand' in mixfix.pieces[0]);
  }

  /** Those of the other constants that are written in the same way, the latest first. */
  rivalsOf({ entity, mixfix }: Notation): readonly Notation[] {
    const delimiter = (piece: Piece): string => ('delimiter' in piece ? piece.delimiter : '');
    const alike = this.#notations.filter(
      (each) =>
        each.entity !== entity &&
        each.mixfix.pieces.length === mixfix.pieces.length &&
        each.mixfix.pieces.every((piece, i) => delimiter(piece) === delimiter(mixfix.pieces[i])),
    );
    return alike.toReversed();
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
    const own = table(this).get(name.replace(/^local\./, ''));
    if (own || !PARTS_OF_MAIN.test(name)) return own;
    const found = table(this.main).get(name.replace(/^.*\./, ''));
    return found && belongs?.(found, name.split('.')[0]) !== false ? found : undefined;
  }
}

function belongsTo({ type }: Entity, part: string): boolean {
  const mentions = (label: string): boolean =>
    leaves(type).some((leaf) => leaf.kind === 'constant' && leaf.label === label);
  const subject = SUBJECTS.get(part);
  return !subject || (mentions(subject) && !(part === 'Set' && mentions('list')));
}

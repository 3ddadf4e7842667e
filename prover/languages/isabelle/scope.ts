/** What the names and notations of a theory stand for, at some point in it. */
import type { Monotype, Rigid } from '../inference/types.ts';
import type { Unsupported } from '../program.ts';
import { FORM_DELIMITERS } from './syntax/forms.ts';
import { delimitersOf, type Mixfix } from './syntax/mixfix.ts';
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
  | { readonly kind: 'abbreviation'; readonly value: Typed }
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

export class Scope {
  readonly constants = new Map<string, Entity>();
  readonly types = new Map<string, TypeEntity>();
  /** Names that a command which is not understood may have given a meaning. */
  readonly doubtful = new Map<string, Unsupported>();
  /** Something has been passed over that may have declared any name or notation. */
  gap: Unsupported | undefined;
  /** An import was not found, so that any name may be a constant of it. */
  missing: Unsupported | undefined;
  readonly main: Scope;
  #notations: readonly Notation[] = [];
  #lexicon: Lexicon | undefined;

  /** Without imports, this is the scope of `Main` itself. */
  constructor(imports: readonly Scope[]) {
    this.main = imports[0]?.main ?? this;
    for (const other of imports) {
      const overrides = <T>(mine: Map<string, T>, theirs: Map<string, T>, base: Map<string, T>): void => {
        for (const [name, each] of theirs)
          if (!mine.has(name) || base.get(name) !== each) mine.set(name, each);
      };
      overrides(this.constants, other.constants, this.main.constants);
      overrides(this.types, other.types, this.main.types);
      overrides(this.doubtful, other.doubtful, this.main.doubtful);
      this.#notations = [...new Set([...this.#notations, ...other.#notations])];
      this.gap ??= other.gap;
      this.missing ??= other.missing;
    }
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
        /^(?:[A-Z]\w+|local)\./.test(name),
    });
  }

  constant(name: string): Entity | undefined {
    return this.#find(name, ({ constants }) => constants);
  }

  type(name: string): TypeEntity | undefined {
    return this.#find(name, ({ types }) => types);
  }

  builtin(name: string): Entity {
    return this.main.constants.get(`Main.${name}`) as Entity;
  }

  addNotation(entity: Entity, mixfix: Mixfix): void {
    this.#notations = [...this.#notations, { entity, mixfix }];
    this.#lexicon = undefined;
  }

  removeNotation(entity: Entity, mixfix: Mixfix): void {
    const key = delimitersOf(mixfix).join(' ');
    this.#notations = this.#notations.filter(
      (each) => each.entity !== entity || delimitersOf(each.mixfix).join(' ') !== key,
    );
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

  /** The other constants that are written in the same way, the latest first. */
  rivalsOf({ entity, mixfix }: Notation): readonly Entity[] {
    const shape = ({ pieces }: Mixfix): string =>
      pieces.map((piece) => ('delimiter' in piece ? piece.delimiter : '')).join(' ');
    const alike = this.#notations.filter(
      (each) =>
        each.entity !== entity &&
        each.mixfix.pieces.length === mixfix.pieces.length &&
        shape(each.mixfix) === shape(mixfix),
    );
    return alike.map((each) => each.entity).toReversed();
  }

  #withDelimiter({ kind, text }: Word, position: number): readonly Notation[] {
    if (kind !== 'delimiter') return [];
    return this.#notations.filter(
      ({ mixfix: { pieces } }) => (pieces[position] as { delimiter?: string })?.delimiter === text,
    );
  }

  #find<T>(name: string, table: (scope: Scope) => ReadonlyMap<string, T>): T | undefined {
    const inMain = (): T | undefined =>
      PARTS_OF_MAIN.test(name) ? table(this.main).get(name.replace(/^.*\./, '')) : undefined;
    return table(this).get(name.replace(/^local\./, '')) ?? inMain();
  }
}

import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Binding, Entity, Instance, TypeEntity, Value } from '../core.ts';
import { SourceError } from '../errors.ts';
import { attempt } from '../failures.ts';
import type { Defined } from '../scope/bindings.ts';
import type { Namespace } from '../scope/namespace.ts';
import { ModuleScope, Scope } from '../scope/scope.ts';
import type * as syntax from '../syntax/tree.ts';
import { Instances } from '../typing/instances.ts';

export interface Exports {
  readonly values: Value[];
  readonly types: TypeEntity[];
  /** A module that we do not know, all of whose names may be exported too. */
  open?: string;
}

/** A module while it is being read, and afterwards. */
export class Module {
  readonly tree: syntax.Module;
  readonly library: boolean;
  /** Finds a module of the library, whether or not this one imports it. */
  readonly libraryModule: (name: string) => Module | undefined;
  readonly scope: ModuleScope;
  /** The scope of top-level bodies, which adds the generated names of pattern bindings. */
  readonly top: Scope;
  /** The user's modules that it imports. */
  readonly imports: Module[] = [];
  readonly instances = new Instances();
  readonly ownInstances: Instance[] = [];
  readonly own: Exports = { values: [], types: [] };
  exports: Exports = this.own;
  /** The top-level bindings that have equations. */
  readonly defined: Defined[] = [];
  /** The bindings of methods, each with the scope of its body. */
  readonly methods: { readonly defined: Defined; readonly scope: Scope }[] = [];
  /** Arranges for a method that is made after the module was checked to be checked when it is wanted. */
  checkLater?: (defined: Defined, scope: Scope) => void;
  /** Whether there may be instances in code that was not read. */
  open = false;
  /** Whether the type of some top-level binding depends on its uses, as under the monomorphism restriction. */
  hasOpenTypes = false;
  /** It sets the names of its entities apart from those of all other modules. */
  readonly prefix: string;
  /**
   * An unsupported extension that is on. What looks like an error may be valid under it, and is reported as
   * unsupported.
   */
  readonly #foreign: string | undefined;
  readonly #unread = new Map<string, syntax.DeclarationOf<'unread'>>();
  readonly #errors: SourceError[] = [];
  readonly #watched: Entity[] = [];

  constructor(
    tree: syntax.Module,
    prefix: string,
    library: boolean,
    libraryModule: (name: string) => Module | undefined,
  ) {
    this.libraryModule = libraryModule;
    this.tree = tree;
    this.library = library;
    this.prefix = prefix;
    this.#foreign = library ? undefined : tree.dialect.permissive;
    this.scope = new ModuleScope(tree.dialect, () => (libraryModule('Prelude') as Module).scope);
    this.top = new Scope(this.scope);
    for (const each of tree.declarations.toReversed())
      if (each.kind === 'unread') for (const { text } of each.names) this.#unread.set(text, each);
  }

  entity(label: string, place: Place, key: string = label): Entity {
    return {
      name: `${this.prefix}.${key}`,
      label,
      place: this.library ? undefined : place,
      mayBindKinds: this.tree.mayBindKinds,
    };
  }

  declareValue<T extends Value>(value: T, place: Place): T {
    return this.#declare(value, place, this.own.values, this.scope.values);
  }

  declareType<T extends TypeEntity>(type: T, place: Place): T {
    return this.#declare(type, place, this.own.types, this.scope.types);
  }

  ownValue(text: string): Value | undefined {
    const candidates = this.scope.values.candidates({ text });
    return candidates.find((value) => value.name === `${this.prefix}.${text}`);
  }

  /** A declaration that was not read, and may bear on the name. */
  unreadAbout(text: string): syntax.DeclarationOf<'unread'> | undefined {
    return this.#unread.get(text);
  }

  report(error: SourceError): void {
    if (!this.#foreign) this.#errors.push(error);
  }

  /**
   * Runs `work`, and records what goes wrong as a failure of the entities. An error is then also among the module's
   * `errors`.
   */
  attempt(entities: readonly Entity[], work: () => void): void {
    this.#watched.push(...entities);
    attempt(entities, () => {
      try {
        work();
      } catch (error) {
        if (!this.#foreign || !(error instanceof SourceError)) throw error;
        const reason = `this may need the extension ${this.#foreign}, which is not covered (${error.message})`;
        throw new Unsupported(reason, error.place);
      }
    });
  }

  /** Like `attempt`, for a declaration that defines no entity. */
  aside(place: Place, work: () => void): void {
    this.attempt([this.entity('this declaration', place)], work);
  }

  /** The library has many instances, of which a program uses few. So their methods are made when they are first wanted. */
  defineMethods(instance: Instance, define: () => void): void {
    if (!this.library) return define();
    instance.elaborate = (): void => {
      instance.elaborate = undefined;
      const earlier = this.methods.length;
      this.attempt([instance], define);
      for (const { defined, scope } of this.methods.slice(earlier)) this.checkLater?.(defined, scope);
    };
  }

  errors(): SourceError[] {
    const failures = this.#watched
      .map(({ failure }) => failure)
      .filter((each) => each instanceof SourceError);
    // The pattern of a pattern binding is read more than once.
    const keyOf = ({ message, place }: SourceError): string => `${place.line}:${place.column} ${message}`;
    return [...new Map([...this.#errors, ...failures].map((each) => [keyOf(each), each])).values()];
  }

  bindings(): Binding[] {
    for (const instance of this.ownInstances) instance.elaborate?.();
    return [...this.defined, ...this.methods.map(({ defined }) => defined)].map(({ binding }) => binding);
  }

  #declare<T extends U, U extends Value | TypeEntity>(
    entity: T,
    place: Place,
    list: U[],
    space: Namespace<U>,
  ): T {
    const earlier = space.candidates({ text: entity.label }).filter(({ name }) => name === entity.name);
    if (earlier.length > 0) {
      const error = new SourceError(`${entity.label} is defined twice`, place);
      // An equation that was not read may stand between the two, or one may be a field without a selector.
      if (!this.unreadAbout(entity.label) && this.tree.dialect.state('FieldSelectors')) this.report(error);
      // Neither definition can be trusted to be the whole.
      for (const each of [entity, ...earlier]) each.failure ??= new Unsupported(error.message, place);
    }
    list.push(entity);
    space.add(entity, this.tree.name.text, true);
    return entity;
  }
}

export function declarationsOf<Kind extends syntax.Declaration['kind']>(
  { tree }: Module,
  kind: Kind,
): syntax.DeclarationOf<Kind>[] {
  return tree.declarations.filter((each): each is syntax.DeclarationOf<Kind> => each.kind === kind);
}

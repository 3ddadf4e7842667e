/** Scopes: what each name stands for, at the top level of a module and inside its bindings. */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Monotype, Rigid } from '../../inference/types.ts';
import { builtInConstructor } from '../builtins.ts';
import type { Binding, Class, Constructor, DataType, Missing, TypeEntity, Value } from '../core.ts';
import type { Dialect } from '../dialect/dialect.ts';
import { SourceError } from '../errors.ts';
import { insistUsable } from '../failures.ts';
import { type Name, written } from '../syntax/tree.ts';
import { Namespace } from './namespace.ts';

/**
 * Qualifiers that no source can write. `PRELUDE` marks a name of the Prelude, whatever is in scope, and `GENERATED` a
 * variable that desugaring makes.
 */
export const PRELUDE = '<prelude>';
export const GENERATED = '<generated>';

/** The top level of a module. */
export class ModuleScope {
  readonly values = new Namespace<Value>('The name');
  readonly types = new Namespace<TypeEntity>('The type or class');
  readonly dialect: Dialect;
  /**
   * For a type variable of a signature that is new only if `ScopedTypeVariables` is off, the outer type that it stands
   * for if that is on.
   */
  readonly shadowed = new Map<Rigid, Monotype>();
  /** The top level of the Prelude, whatever this module imports. */
  readonly prelude: () => ModuleScope;

  constructor(dialect: Dialect, prelude: () => ModuleScope) {
    this.dialect = dialect;
    this.prelude = prelude;
  }

  /** Whether the name is that of the equality of types, which needs no import. */
  isEquality(name: Name): boolean {
    return name.text === '~' && this.types.candidates(name).every(({ kind }) => kind === 'missing');
  }

  preludeType(text: string): DataType {
    return this.prelude().types.candidates({ text })[0] as DataType;
  }

  preludeClass(text: string): Class {
    return this.prelude().types.candidates({ text })[0] as Class;
  }

  preludeBinding(text: string): Binding {
    return this.prelude().values.candidates({ text })[0] as Binding;
  }
}

/**
 * A nested scope. It may have an owner, the binding whose body it is, and then records each outer name that is looked
 * up in the owner's `uses`.
 */
export class Scope {
  readonly module: ModuleScope;
  readonly values = new Map<string, Exclude<Value, Missing>>();
  readonly typeVariables = new Map<string, Monotype>();
  /** Those of `typeVariables` that are in scope only if `ScopedTypeVariables` is on, which is not known. */
  readonly #perhapsScoped = new Set<string>();
  readonly #parent: Scope | undefined;
  readonly #owner: Binding | undefined;

  constructor(module: ModuleScope, parent?: Scope, owner?: Binding) {
    this.module = module;
    this.#parent = parent;
    this.#owner = owner;
  }

  nested(owner?: Binding): Scope {
    return new Scope(this.module, this, owner);
  }

  value(name: Name): Exclude<Value, Missing> {
    const found = this.#find(name, this);
    if (found.kind === 'constructor' || found.kind === 'method') insistUsable(found);
    return found;
  }

  dataConstructor(name: Name): Constructor {
    const found = this.value(name);
    if (found.kind === 'binding' && found.synonym)
      throw new Unsupported(`record syntax for the pattern synonym ${name.text} is not covered`, name.place);
    if (found.kind !== 'constructor')
      throw new SourceError(`${written(name)} is not a constructor`, name.place);
    return found;
  }

  /** Records that the bindings around this scope use a top-level value, as looking it up does. */
  use(value: Value): void {
    this.#owner?.uses.add(value);
    this.#parent?.use(value);
  }

  hasLocal(text: string): boolean {
    return this.values.has(text) || (this.#parent?.hasLocal(text) ?? false);
  }

  typeVariable(text: string): Monotype | undefined {
    const here = this.typeVariables.get(text);
    const outer = here ? undefined : this.#parent?.typeVariable(text);
    if (outer && this.#owner) this.#owner.usesTypeVariable = true;
    return here ?? outer;
  }

  isPerhapsScoped(text: string): boolean {
    return this.typeVariables.has(text)
      ? this.#perhapsScoped.has(text)
      : (this.#parent?.isPerhapsScoped(text) ?? false);
  }

  /** Brings in the variables of a head or a `forall`, as far as `ScopedTypeVariables` says. */
  scopeOver(variables: readonly Rigid[], dialect: Dialect): void {
    const isScoped = dialect.state('ScopedTypeVariables');
    for (const variable of isScoped === false ? [] : variables) {
      this.typeVariables.set(variable.name, variable);
      if (!isScoped) this.#perhapsScoped.add(variable.name);
    }
  }

  #find(name: Name, start: Scope): Exclude<Value, Missing> {
    const here = this.values.get(written(name));
    if (here) return here;
    const found = this.#parent ? this.#parent.#find(name, start) : this.#global(name, start);
    this.#owner?.uses.add(found);
    return found;
  }

  #global(name: Name, start: Scope): Exclude<Value, Missing> {
    if (name.qualifier === PRELUDE)
      return this.module.prelude().values.find({ ...name, qualifier: undefined });
    return builtInConstructor(name.text) ?? this.module.values.find(name, () => start.#localNames());
  }

  #localNames(): string[] {
    return [...this.values.keys(), ...(this.#parent ? this.#parent.#localNames() : [])];
  }
}

/** How a new declaration can name things in a module, and which imports that takes. */
import { builtInConstructor, builtInType } from '../../../languages/haskell/builtins.ts';
import type { Entity, TypeEntity, Value } from '../../../languages/haskell/core.ts';
import { LIBRARY } from '../../../languages/haskell/modules/library.ts';
import { libraryModule } from '../../../languages/haskell/modules/loader.ts';
import type { Module } from '../../../languages/haskell/modules/module.ts';
import { DEFAULT_FIXITY } from '../../../languages/haskell/scope/fixity.ts';
import type { Namespace } from '../../../languages/haskell/scope/namespace.ts';
import { isOperatorName, written } from '../../../languages/haskell/syntax/tree.ts';
import { FOR_UNLAWFUL } from '../../../languages/haskell/translate/variants.ts';
import { type Position, showApplied } from '../../../languages/haskell/typing/display.ts';
import { type Monotype } from '../../../languages/inference/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Spelling } from '../notation/names.ts';
import { asWritten } from '../notation/containers.ts';
import { libraryModulesFor } from './entities.ts';

type Space = 'values' | 'types';

/**
 * Spells names as the module can write them, and collects the imports needed. Throws `Unsupported` for a name that no
 * import can bring into scope.
 */
export class Speller {
  readonly #root: Module;
  readonly #modules: readonly Module[];
  /** The items of each import that is needed, by the words before them. */
  readonly #imports = new Map<string, Set<string>>();

  /** `modules` are the user's own. */
  constructor(root: Module, modules: readonly Module[]) {
    this.#root = root;
    this.#modules = modules;
  }

  /** For all that has been spelt so far. */
  get imports(): readonly string[] {
    return [...this.#imports].map(([head, items]) => `${head} (${[...items].join(', ')})`);
  }

  /** What has this name in the module, or else in one that it imports, even if the import leaves it out. */
  imported(space: Space, label: string): Entity | undefined {
    const { scope, tree } = this.#root;
    const exported = tree.imports.flatMap(({ module: { text } }): readonly (Value | TypeEntity)[] => {
      const module = this.#modules.find((each) => each.tree.name.text === text) ?? libraryModule(text);
      return module?.exports[space] ?? [];
    });
    return [...exported, ...scope[space].candidates({ text: label })].find(
      (each) => each.label === label && each.kind !== 'missing',
    );
  }

  value(entity: Entity): Spelling {
    const original = originalOf(entity);
    const { label, fixity = DEFAULT_FIXITY } = original;
    const text = builtInConstructor(label) ? label : this.#name('values', original);
    return { text, fixity: isOperatorName(label) ? fixity : undefined };
  }

  /** One of the Prelude's or `Data.Char`'s names, whatever the module has defined or hidden. */
  standard(label: string): Spelling {
    const entity = libraryModule('Prelude')?.ownValue(label) ?? libraryModule('Data.Char')?.ownValue(label);
    if (!entity) throw new Unsupported(`a Haskell property has no way to say ${label}`);
    return this.value(entity);
  }

  typeName(entity: Entity): string {
    return builtInType(entity.label) ? entity.label : this.#name('types', entity);
  }

  type(type: Monotype, at: Position = 0): string {
    const { head, args } = asWritten(type);
    const name =
      head.kind === 'constant' || head.kind === 'synonym'
        ? this.typeName(head as TypeEntity)
        : head.kind === 'rigid'
          ? head.name
          : '_';
    return showApplied(
      name,
      args.map((arg) => (inner: Position) => this.type(arg, inner)),
      at,
    );
  }

  #name(space: Space, entity: Entity): string {
    const { label } = entity;
    const names: Namespace<Value> | Namespace<TypeEntity> = this.#root.scope[space];
    const spelling = names.spelling(entity);
    if (names.candidates(spelling).some((each) => each === entity)) return written(spelling);

    const home = this.#exporterOf(space, entity).tree.name.text;
    const isFree = !names.isOpen && names.candidates({ text: label }).length === 0;
    const head = `import ${isFree ? '' : 'qualified '}${home}`;
    const own = isOperatorName(label) ? `(${label})` : label;
    const value = entity as Value;
    const item = value.kind === 'constructor' ? `${value.datatype.label} (${own})` : own;
    this.#imports.set(head, (this.#imports.get(head) ?? new Set<string>()).add(item));
    return isFree ? label : `${home}.${label}`;
  }

  #exporterOf(space: Space, entity: Entity): Module {
    const exports = (module: Module | undefined): boolean =>
      module !== this.#root && module?.exports[space].some((each) => each === entity) === true;
    const near = entity.place ? this.#modules : [libraryModule('Prelude'), ...libraryModulesFor(entity.name)];
    const exporter =
      near.find(exports) ?? (entity.place ? undefined : [...LIBRARY.keys()].map(libraryModule).find(exports));
    if (exporter) return exporter;
    throw new Unsupported(
      `this lemma speaks of ${entity.label}, which is local to another definition or module`,
    );
  }
}

/** For a variant from `variants.ts`, the library function that the user calls. Any other entity is its own original. */
function originalOf(entity: Entity): Entity {
  const [name] = [...FOR_UNLAWFUL].find(([, variant]) => variant.join('.') === entity.name) ?? [];
  const original = libraryModulesFor(name ?? '')
    .flatMap((module) => module.bindings())
    .find((each) => each.name === name);
  return original?.method ?? original ?? entity;
}

/** Type inference with sorts, and within the frames that stand around a command. */
import { Unsupported } from '../../../trusted/statement.ts';
import { assignment, type Monotype, resolve, type Rigid, spine } from '../../inference/types.ts';
import { unify } from '../../inference/unification.ts';
import type { Entity, Sorts, Typed } from '../entities.ts';
import type { Scope } from '../scope.ts';
import { placeOf } from '../syntax/source.ts';
import type { Syntax, TypeSyntax } from '../syntax/tree.ts';
import { showType, Typing, within } from '../typing.ts';
import type { Slot } from './frames.ts';
import {
  ancestorsOf,
  CLASS_VARIABLE,
  type Constraint,
  constraintsIn,
  passedOn,
  solved,
  sortsOf,
} from './sorts.ts';
import type { Surroundings } from './surroundings.ts';
import { callOf, instantiated, overwrite, typesIn } from './typed-terms.ts';

export class LocalTyping extends Typing {
  readonly surroundings: Surroundings;
  readonly #scope: Scope;
  readonly #uses: Typed[];
  readonly #terms: Typed[] = [];
  /** How many of them have had their local names replaced. */
  #expanded = 0;
  /** The type variables that the text names. Each has just the sort that is written. */
  readonly #written = new Map<Rigid, Set<string>>();
  /** Those that come from no constant or number. */
  readonly #constraints: Constraint[] = [];

  constructor(scope: Scope, isOld: boolean, uses: Typed[], surroundings: Surroundings) {
    super(scope, isOld, uses);
    this.surroundings = surroundings;
    this.#scope = scope;
    this.#uses = uses;
    for (const name of surroundings.frames.flatMap(({ classes }) => classes)) this.classes.add(name);
    for (const local of surroundings.parameters) this.free.set(local.name, local);
  }

  require(type: Monotype, classes: Iterable<string>): void {
    this.#constraints.push({ type, classes });
  }

  override type(syntax: TypeSyntax): Monotype {
    const type = super.type(syntax);
    if (syntax.kind !== 'variable' && syntax.kind !== 'any') return type;
    const classes = syntax.classes.map((name) => this.#scope.className(name));
    if (type.kind !== 'rigid') this.require(type, classes);
    else if (this.surroundings.frames.some(({ unnamed }) => unnamed.includes(type)))
      throw new Unsupported(
        `it is not known which type Isabelle calls ${type.name} here; give the parameters types`,
        placeOf(syntax.span),
      );
    else this.#written.set(type, new Set([...(this.#written.get(type) ?? []), ...classes]));
    return type;
  }

  override part(syntax: Syntax, type?: Monotype): Typed {
    const term = super.part(syntax, type);
    this.#terms.push(term);
    return term;
  }

  override term(syntax: Syntax, type?: Monotype): Typed {
    const term = super.term(syntax, type);
    const { views, slots } = this.surroundings;
    const fresh = this.#terms.slice(this.#expanded);
    this.#expanded = this.#terms.length;
    if (views.size > 0) for (const use of fresh.flatMap(within)) this.#expand(use);
    if (slots.length > 0) for (const use of this.#terms.flatMap(within)) this.#fillSlot(use);
    return term;
  }

  override generalise(first: readonly Monotype[] = []): void {
    const { typeClass, fixedTypes } = this.surroundings;
    const { arities } = this.#scope.structures;
    if (typeClass) this.#assumeClassVariable(typeClass);
    super.generalise([...fixedTypes, ...first]);
    if (arities.some(({ sorts }) => sorts.flat().some((name) => name !== 'type')))
      for (const name of passedOn(arities, this.#allConstraints())) this.classes.add(name);
  }

  /** After `generalise`, gives the sorts of the type variables. They are worked out when they are first asked for. */
  sorts(): () => Sorts {
    const { structures, defaultSort } = this.#scope;
    const { arities } = structures;
    const fixed = new Map(this.surroundings.frames.flatMap(({ sorts }) => [...sorts]));
    let sorts: Sorts | undefined;
    const infer = (): Sorts => {
      const found = new Map<Rigid, ReadonlySet<string>>([
        ...solved(structures, arities, this.#allConstraints()),
        ...fixed,
      ]);
      for (const [variable, classes] of this.#written) {
        // `Main` leaves out the sorts that its definitions imply.
        const implied = this.#scope === this.#scope.main ? found.get(variable) : fixed.get(variable);
        const otherwise = implied ?? (classes.size > 0 ? [] : defaultSort);
        found.set(variable, new Set([...classes, ...otherwise]));
      }
      return found;
    };
    return () => (sorts ??= infer());
  }

  /** After `generalise`, gives a constant that is being defined the classes and sorts of the text. */
  classify(entity: Entity): void {
    for (const name of this.classes) entity.classes.add(name);
    entity.sorts ??= this.sorts();
  }

  /** A constant that has the name of a slot has its type too. */
  define(entity: Entity): void {
    const slot = this.surroundings.slots.find(({ label }) => label === entity.label);
    if (slot) this.expect(callOf(entity, [], entity.span), slot.type);
    this.defining.add(entity);
  }

  #allConstraints(): readonly Constraint[] {
    return [...this.#constraints, ...constraintsIn(this.#terms, this.defining)];
  }

  #expand(use: Typed): void {
    const view = use.kind === 'constant' ? this.surroundings.views.get(use.entity) : undefined;
    if (!view) return;
    const types = view.generic.map(() => this.unknown());
    const value = instantiated(view.value, assignment(view.generic, types));
    overwrite(this.expect(use, value.type), value, this.#uses);
  }

  /** Within an `instantiation`, an operation at the new instance is the constant that is being defined for it. */
  #fillSlot(use: Typed): void {
    const isDigit = use.kind === 'number' && use.value <= 1n;
    const method = isDigit ? this.#scope.builtin(use.value > 0n ? 'one' : 'zero') : undefined;
    const entity = use.kind === 'constant' ? use.entity : method;
    const slot = this.surroundings.slots.find((each) => each.method === entity && isAt(each, use.type));
    if (!slot) return;
    if (unify(use.type, slot.type))
      throw new Unsupported(
        `here ${slot.method.label} has only the type ${showType(slot.type)}`,
        placeOf(use.span),
      );
    const defined = [...this.defining].find(({ label }) => label === slot.label);
    if (defined) overwrite(use, callOf(defined, [], use.span), this.#uses);
  }

  /** Within a class, a type that only the class's own operations constrain is the class's type variable. */
  #assumeClassVariable(typeClass: string): void {
    const ancestors = ancestorsOf(this.#scope.structures, [typeClass]);
    const isOperation = ({ use, classes }: Constraint): boolean => {
      if (use?.kind === 'constant' && !use.entity.name.startsWith('Main.'))
        return ancestors.has(use.entity.typeClass ?? '');
      const sorts = use?.kind === 'constant' ? [...sortsOf(use.entity).values()] : [];
      const isSingle = sorts.filter(({ size }) => size > 0).length <= 1;
      return use !== undefined && isSingle && [...classes].every((name) => ancestors.has(name));
    };
    const open = this.#allConstraints().filter(
      ({ type, use }) => resolve(type).kind === 'unknown' && use !== undefined,
    );
    const foreign = open.find((each) => !isOperation(each))?.use;
    if (foreign)
      throw new Unsupported(
        'this may or may not have the type of the class, and needs a type',
        placeOf(foreign.span),
      );
    const annotated = this.#constraints
      .filter(({ classes }) => [...classes].length > 0)
      .map(({ type }) => resolve(type));
    for (const { type } of open) if (!annotated.includes(resolve(type))) unify(type, CLASS_VARIABLE);
  }
}

/** Whether a use of the slot's method, at this type, is one at the slot. */
function isAt({ method, type, constructorName }: Slot, actual: Monotype): boolean {
  if (constructorName === undefined) return showType(type) === showType(actual);
  const [instance] = typesIn(method.type, actual).values();
  const head = instance && spine(instance).head;
  return head?.kind === 'constant' && head.name === constructorName;
}

/**
 * The frames around one command, with the names and notations that they bring. These are put into the scope for that
 * command alone, so it makes no difference whether it stands in a block or names its target with `(in …)`.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import { assign, type Assignment, type Rigid, unknown } from '../../inference/types.ts';
import { type Entity, headAndArgs, type Local, type Meaning, type Typed } from '../entities.ts';
import type { Scope } from '../scope.ts';
import type { Mixfix } from '../syntax/mixfix.ts';
import type { Span } from '../syntax/source.ts';
import { freeIn } from '../translate/predicates.ts';
import { rigidNamed, within } from '../typing.ts';
import { type Frame, type Instance, isPlain, type Parameter, type Slot } from './frames.ts';
import { methodsOf } from './sorts.ts';
import { instantiated, rigidsIn, variableOf } from './typed-terms.ts';

/** What a local name or notation stands for. Each use has types of its own for the `generic` variables. */
export interface View {
  readonly value: Typed;
  readonly generic: readonly Rigid[];
}

/** A member of some locale, as it is seen from a frame that includes that. */
export interface Visible {
  readonly names: readonly string[];
  readonly mixfix: Mixfix | undefined;
  readonly view: View | Unsupported;
}

/** How the terms of an included locale are seen. The frame's own have no `instance`. */
interface Path {
  readonly instance?: Pick<Instance, 'values' | 'types'>;
  readonly prefixes: readonly string[];
  readonly through: readonly Frame[];
}

/** The variables that a member is polymorphic in get this mark, which keeps them apart from all fixed ones. */
const GENERIC = '?';

/** The members of the locales that a frame includes, and then its own, which hide those. */
function visibleIn(scope: Scope, frame: Frame, fixed: readonly Rigid[], path: Path): readonly Visible[] {
  const { inclusions, members } = scope.structures;
  const { instance, prefixes, through } = path;
  const inherited = inclusions
    .filter((each) => each.frame === frame)
    .flatMap(({ instance: inner }) => {
      if (inner instanceof Unsupported) throw inner;
      // Where locales include each other, the names on the way round are only reached under prefixes, or are not known.
      if (![...through, frame].includes(inner.frame))
        return visibleThrough(scope, instance ? composed(instance, inner) : inner, prefixes, [
          ...through,
          frame,
        ]);
      if (inner.prefix?.isOptional === false) return [];
      throw new Unsupported('locales that include each other without a prefix are not supported');
    });
  const own = members
    .filter((each) => each.frame === frame)
    .map(({ label, mixfix, value }): Visible => {
      const names = label === undefined ? [] : prefixes.map((prefix) => prefix + label);
      if (value instanceof Unsupported) return { names, mixfix: undefined, view: value };
      const loose = rigidsIn([value]).filter((each) => !fixed.includes(each));
      const generic = loose.map(({ name }) => rigidNamed(GENERIC + name));
      const types: Assignment = new Map([
        ...(instance?.types ?? []),
        ...loose.map((each, i) => [each, generic[i]] as const),
      ]);
      // Isabelle keeps a notation only while the parameters keep their names.
      const isAlike = freeIn(value).every((local) => {
        const given = instance?.values.get(local);
        return !given || (given.kind === 'variable' && given.local.name === local.name);
      });
      const view = { value: instantiated(value, types, instance?.values), generic };
      return { names, mixfix: isAlike ? mixfix : undefined, view };
    });
  return [...inherited, ...own];
}

/** The members that an instance of a locale brings. Throws `Unsupported` if they are not all known. */
export function visibleThrough(
  scope: Scope,
  instance: Instance,
  outer: readonly string[] = [''],
  through: readonly Frame[] = [],
): readonly Visible[] {
  const { frame, prefix } = instance;
  const own = prefix ? [`${prefix.name}.`, ...(prefix.isOptional ? [''] : [])] : [''];
  const prefixes = outer.flatMap((first) => own.map((second) => first + second));
  return visibleIn(scope, frame, [...frame.sorts.keys()], { instance, prefixes, through });
}

function composed({ values, types }: Pick<Instance, 'values' | 'types'>, inner: Instance): Instance {
  return {
    ...inner,
    values: new Map([...inner.values].map(([local, value]) => [local, instantiated(value, types, values)])),
    types: new Map([...inner.types].map(([variable, type]) => [variable, assign(type, types)])),
  };
}

export class Surroundings {
  /** From the outermost. */
  readonly frames: Frame[] = [];
  /** In the order in which definitions take them. */
  readonly parameters: Local[] = [];
  /** The entities that stand for local names and notations, until type inference puts their values in their place. */
  readonly views = new Map<Entity, View>();
  readonly #scope: Scope;
  readonly #undo: (() => void)[] = [];

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Whether a definition here is the same outside. */
  get isPlain(): boolean {
    return this.frames.every(isPlain);
  }

  get fixedTypes(): readonly Rigid[] {
    return this.frames.flatMap(({ sorts }) => [...sorts.keys()]);
  }

  get assumptions(): readonly Typed[] {
    return this.frames.flatMap(({ assumptions }) => assumptions);
  }

  get typeClass(): string | undefined {
    return this.frames.find(({ typeClass }) => typeClass)?.typeClass;
  }

  get slots(): readonly Slot[] {
    return this.frames.flatMap(({ slots = [] }) => slots);
  }

  /** The constant of the theory that a local name stands for. Any other constant is its own. */
  definitionOf(entity: Entity): Entity {
    const view = this.views.get(entity);
    const [head] = view ? headAndArgs(view.value) : [];
    return head?.kind === 'constant' ? head.entity : entity;
  }

  /** May throw `Unsupported`. `span` is that of the command. */
  enter(frame: Frame, span: Span): void {
    const scope = this.#scope;
    this.frames.push(frame);
    for (const parameter of frame.parameters) this.fix(parameter, span);
    // Within a class, its operations hide whatever else has their names.
    for (const method of frame.typeClass ? methodsOf(scope, [frame.typeClass]) : [])
      if (scope.constant(method.label) !== method) {
        const view = new Unsupported(`${method.label} is hidden outside this class, and is not supported`);
        this.show([{ names: [method.label], mixfix: undefined, view }], span);
      }
    const visible = visibleIn(scope, frame, this.fixedTypes, { prefixes: [''], through: [] });
    const hidden = this.parameters.find(({ name }) => visible.some(({ names }) => names.includes(name)));
    if (hidden) throw new Unsupported(`${hidden.name} is both a parameter and a constant here`);
    this.show(visible, span);
  }

  fix({ local, mixfix }: Parameter, span: Span): void {
    this.parameters.push(local);
    if (mixfix) this.notate(local, mixfix, span);
  }

  /** Gives a variable a notation. */
  notate(local: Local, mixfix: Mixfix, span: Span): void {
    this.show(
      [{ names: [], mixfix, view: { value: variableOf(local, span), generic: [] } }],
      span,
      local.name,
    );
  }

  show(all: readonly Visible[], span: Span, label?: string): void {
    const scope = this.#scope;
    for (const { names, mixfix, view } of all) {
      const isKnown = !(view instanceof Unsupported);
      const meaning: Meaning = isKnown ? { kind: 'declared' } : { kind: 'unsupported', why: view };
      const parts = isKnown ? within(view.value) : [];
      const entity: Entity = {
        name: '',
        label: label ?? names[0] ?? '',
        span: isKnown ? view.value.span : span,
        type: isKnown ? view.value.type : unknown(0),
        meaning,
        mixfix,
        classes: new Set(parts.flatMap((part) => (part.kind === 'constant' ? [...part.entity.classes] : []))),
      };
      if (isKnown) this.views.set(entity, view);
      for (const name of names) scope.constants.set(name, entity);
      if (mixfix) scope.addNotation(entity, mixfix);
      this.#undo.push(() => {
        for (const name of names) scope.constants.hide(name, entity);
        if (mixfix) scope.removeNotations((notation) => notation.entity === entity);
      });
    }
  }

  /** Takes its names and notations out of the scope. */
  leave(): void {
    for (const undo of this.#undo.splice(0)) undo();
  }
}

/** Declares a module's instances. */
import type { Place } from '../../../report.ts';
import type { Class, Constraint, Instance, Scheme } from '../core.ts';
import { SourceError } from '../errors.ts';
import { insistKnown } from '../opaque-types.ts';
import { resolveConstraint, resolveContext } from '../scope/constraints.ts';
import { freeTypeVariables, quantify } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { typeSpine, unquantify } from '../syntax/types.ts';
import { showConstraint, typeKey } from '../typing/display.ts';
import { covers, type PossibleInstance } from '../typing/instances.ts';
import { addSignedDefaults } from './borrowed-methods.ts';
import { implementations } from './classes.ts';
import type { Module } from './module.ts';

export function declareInstance(module: Module, declaration: syntax.DeclarationOf<'instance'>): void {
  module.aside(declaration.place, () => {
    const instance = instanceOf(module, declaration, false);
    const { class: parent, head } = instance;
    module.defineMethods(instance, () => {
      const methods = implementations(module, parent, head, declaration.body, typeKey(head.type), instance);
      for (const [method, binding] of methods) {
        // Without its context, a method cannot be checked.
        binding.failure ??= instance.failure;
        instance.methods.set(method, binding);
      }
      addSignedDefaults(module, instance, declaration.place);
    });
  });
}

/** Whether the module lets all its instances overlap. */
function isOverlapping({ tree: { dialect } }: Module): boolean {
  return dialect.may('OverlappingInstances') || dialect.may('IncoherentInstances');
}

/** Whether an instance with this pragma may take the place of a more general one. */
export function overlapsOthers(module: Module, pragma: string | undefined): boolean {
  return (pragma ?? 'OVERLAPPABLE') !== 'OVERLAPPABLE' || isOverlapping(module);
}

export function hideInstance(module: Module, { classes, overlaps }: PossibleInstance): void {
  module.open = true;
  module.instances.hidden.add({ classes, overlaps: overlaps || isOverlapping(module) });
}

/**
 * Adds the instance of an `instance` or standalone `deriving` declaration. If only its context is unsupported, the
 * instance exists, but cannot be used.
 */
export function instanceOf(
  module: Module,
  { head: written, overlap }: syntax.DeclarationOf<'instance' | 'deriving'>,
  derived: boolean,
): Instance {
  const { variables: names, context: constraints, body } = unquantify(written);
  // The instance counts as hidden until its head has been read.
  const { head } = typeSpine(body);
  const hidden: PossibleInstance = {
    classes: head.kind === 'constructor' ? [head.name.text] : undefined,
    overlaps: overlapsOthers(module, overlap),
  };
  module.instances.hidden.add(hidden);
  const scope = module.top.nested();
  const variables = quantify(names ?? freeTypeVariables([body, ...constraints], scope), scope);
  const { class: parent, type } = resolveConstraint(body, scope);
  insistKnown([type]);
  module.instances.hidden.delete(hidden);
  const context: Constraint[] = [];
  const instance = addInstance(module, parent, { variables, context, type }, derived, written.place, overlap);
  module.attempt([instance], () => context.push(...resolveContext(constraints, scope)));
  instance.hasUnreadContext = instance.failure !== undefined;
  return instance;
}

/** Adds an instance of the class `parent` to the module. `overlap` is its pragma, such as `OVERLAPPING`. */
export function addInstance(
  module: Module,
  parent: Class,
  head: Scheme,
  derived: boolean,
  place: Place,
  overlap?: string,
): Instance {
  const constraint = { class: parent, type: head.type };
  const label = showConstraint(constraint);
  const instance: Instance = {
    ...module.entity(label, place),
    class: parent,
    head,
    methods: new Map(),
    derived,
    isOverlappable: (overlap ?? 'OVERLAPPING') !== 'OVERLAPPING' || isOverlapping(module),
    isIncoherent: overlap === 'INCOHERENT' || module.tree.dialect.may('IncoherentInstances'),
    sees: (other) => module.instances.has(other),
  };
  const same = (other: Instance): boolean => covers(other, head.type) && covers(instance, other.head.type);
  // Code for an older QuickCheck may have its own instance for a container.
  const isRecent = ({ name, place }: Instance): boolean =>
    !place && /^Data\.(Tree|Sequence)\.(Co)?Arbitrary /.test(name);
  const isRepeated = module.instances.candidates(constraint).some((other) => same(other) && !isRecent(other));
  // A repeated one is added too, so that neither is ever chosen.
  module.instances.add(instance);
  if (isRepeated) throw new SourceError(`There are two instances ${label}`, place);
  module.ownInstances.push(instance);
  return instance;
}

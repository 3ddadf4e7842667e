/** Declares a module's classes and written instances. */
import type { Place } from '../../../report.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { type Monotype, rigid } from '../../inference/types.ts';
import { Unsupported } from '../../program.ts';
import { type Binding, type Class, type Instance, type Method, newBinding, type Scheme } from '../core.ts';
import { SourceError } from '../errors.ts';
import { schemeOf } from '../failures.ts';
import { type Source, sourceOf } from '../scope/bindings.ts';
import type { Scope } from '../scope/scope.ts';
import { suggestion } from '../scope/spelling.ts';
import { freeTypeVariables, quantify, resolveConstraint, resolveSignature } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { unquantify } from '../syntax/types.ts';
import { showConstraint, typeKey } from '../typing/display.ts';
import { covers, inherits } from '../typing/instances.ts';
import type { Module } from './module.ts';

/** Declares the names. The result gives them their meanings, once all the module's names are known. */
export function declareClass(module: Module, declaration: syntax.DeclarationOf<'class'>): () => void {
  const { name, params, context, body, place } = declaration;
  const variable = rigid(params[0]?.text ?? 'a');
  const self: Class = {
    ...module.entity(name.text, place),
    kind: 'class',
    variable,
    superclasses: [],
    methods: [],
  };
  module.declareType(self, name.place);
  const types = new Map<Method, syntax.Type>();
  for (const member of body) {
    if (member.kind !== 'signature') continue;
    for (const { text, place } of member.names) {
      const method = module.declareValue(
        { ...module.entity(text, place), kind: 'method', class: self },
        place,
      );
      self.methods.push(method);
      types.set(method, member.type);
    }
  }
  const beyond = body.find((member) => member.kind === 'beyond')?.what;
  const feature = params.length === 1 ? beyond : 'a class without exactly one parameter';
  if (feature) {
    for (const entity of [self, ...self.methods])
      entity.failure = new Unsupported(`${feature} is not covered`, place);
    return () => undefined;
  }

  return () => {
    const scope = module.top.nested();
    scope.typeVariables.set(variable.name, variable);
    module.attempt([self, ...self.methods], () => {
      for (const each of context) {
        const { class: superclass, type } = resolveConstraint(each, scope);
        if (type !== variable)
          throw new Unsupported('a superclass of another type is not covered', each.place);
        if (inherits(superclass, self))
          throw new SourceError(`${self.label} is its own superclass`, each.place);
        self.superclasses.push(superclass);
      }
    });
    if (self.failure) return;
    const own = { class: self, type: variable };
    for (const [method, type] of types) {
      module.attempt([method], () => {
        const { variables, context, type: result } = resolveSignature(type, scope);
        method.scheme = { variables: [variable, ...variables], context: [own, ...context], type: result };
      });
    }
    const head: Scheme = { variables: [variable], context: [own], type: variable };
    for (const [method, binding] of implementations(module, self, head, body, 'default'))
      method.default = binding;
  };
}

export function declareInstance(module: Module, declaration: syntax.DeclarationOf<'instance'>): void {
  module.aside(declaration.place, () => {
    const instance = instanceOf(module, declaration.head, false);
    const key = typeKey(instance.head.type);
    for (const [method, binding] of implementations(
      module,
      instance.class,
      instance.head,
      declaration.body,
      key,
    )) {
      // Without its context, a method cannot be checked.
      binding.failure ??= instance.failure;
      instance.methods.set(method, binding);
    }
  });
}

/** Adds the instance that a written head declares. If only its context is beyond us, it exists but cannot be used. */
export function instanceOf(module: Module, written: syntax.Type, derived: boolean): Instance {
  const { variables: names, context: constraints, body } = unquantify(written);
  const scope = module.top.nested();
  const variables = quantify(names ?? freeTypeVariables([body], scope), scope);
  const { class: parent, type } = resolveConstraint(body, scope);
  const context: Scheme['context'][number][] = [];
  const instance = addInstance(module, parent, { variables, context, type }, derived, written.place);
  module.attempt([instance], () =>
    context.push(...constraints.map((each) => resolveConstraint(each, scope))),
  );
  return instance;
}

export function addInstance(
  module: Module,
  parent: Class,
  head: Scheme,
  derived: boolean,
  place: Place,
): Instance {
  const constraint = { class: parent, type: head.type };
  const label = showConstraint(constraint);
  const instance: Instance = {
    ...module.entity(label, place),
    class: parent,
    head,
    methods: new Map(),
    derived,
  };
  const same = (other: Instance): boolean => covers(other, head.type) && covers(instance, other.head.type);
  if (module.instances.candidates(constraint).some(same)) {
    throw new SourceError(`There are two instances ${label}`, place);
  }
  module.instances.add(instance);
  module.ownInstances.push(instance);
  return instance;
}

function implementations(
  module: Module,
  parent: Class,
  head: Scheme,
  body: readonly syntax.Declaration[],
  key: string,
): Map<Method, Binding> {
  const scope = module.top.nested();
  if (['ScopedTypeVariables', 'GHC2021', 'GHC2024'].some((name) => module.tree.extensions.has(name))) {
    for (const variable of head.variables) scope.typeVariables.set(variable.name, variable);
  }
  const found = new Map<Method, Binding>();
  for (const member of body) {
    if (member.kind === 'pattern')
      module.report(new SourceError('A method cannot be a pattern', member.place));
    if (member.kind !== 'function') continue;
    const { text, place } = member.name;
    const method = parent.methods.find(({ label }) => label === text);
    // A class of the library may lack methods of its original that have no meaning here.
    if (!method && parent.place) {
      const advice = suggestion(
        text,
        parent.methods.map(({ label }) => label),
      );
      module.report(new SourceError(`${text} is no method of ${parent.label}${advice}`, place));
    } else if (method && found.has(method)) module.report(new SourceError(`${text} is defined twice`, place));
    else if (method) found.set(method, implement(module, method, head, key, sourceOf(member), scope));
  }
  return found;
}

/** The binding of a method at the type of `head`. */
export function implement(
  module: Module,
  method: Method,
  head: Scheme,
  key: string,
  source: Source,
  scope: Scope,
): Binding {
  const entity = module.entity(method.label, source.place, `${method.name}@${key}`);
  const binding: Binding = { ...newBinding(entity, false), method };
  module.attempt([binding], () => {
    const scheme = schemeOf(method);
    const own = scheme.variables.slice(1).map(({ name }) => rigid(name));
    const types: Monotype[] = [head.type, ...own];
    const { context, type } = instantiateAt(scheme, types);
    const variables = [...head.variables, ...own];
    binding.scheme = binding.signature = { variables, context: [...head.context, ...context.slice(1)], type };
  });
  module.methods.push({ defined: { binding, source }, scope });
  return binding;
}

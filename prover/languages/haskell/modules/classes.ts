/** Declares a module's classes, and the methods of classes and instances. */
import { Unsupported } from '../../../trusted/statement.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { type Monotype, rigid } from '../../inference/types.ts';
import {
  type Binding,
  type Class,
  type Entity,
  type Method,
  newBinding,
  type Scheme,
  type Value,
} from '../core.ts';
import { SourceError } from '../errors.ts';
import { schemeOf } from '../failures.ts';
import { type Source, sourceOf } from '../scope/bindings.ts';
import type { Scope } from '../scope/scope.ts';
import { suggestion } from '../scope/spelling.ts';
import { bindsVariables, resolveConstraint, resolveSignature } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { inherits } from '../typing/instances.ts';
import type { Module } from './module.ts';

/** By this method, an instance changes how a function to its type is tested, which the library does not follow. */
const TESTS_FUNCTIONS = 'Test.QuickCheck.Logic.propertyForAllShrinkShow';

/**
 * Declares the names of a class and its methods. Call the result once all the module's names are declared, to resolve
 * their types.
 */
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
    for (const [method, binding] of implementations(module, self, head, body, 'default', self))
      method.default = binding;
    for (const method of self.methods) method.failure ??= self.failure;
  };
}

/**
 * The bindings of the methods in the body of a class or an instance. An error is recorded as a failure of `owner`,
 * which is that class or instance.
 */
export function implementations(
  module: Module,
  parent: Class,
  head: Scheme,
  body: readonly syntax.Declaration[],
  key: string,
  owner: Entity,
): Map<Method, Binding> {
  const scope = module.top.nested();
  const { dialect } = module.tree;
  scope.scopeOver(head.variables, dialect);
  const fail = (error: SourceError): void => {
    module.report(error);
    owner.failure ??= new Unsupported(error.message, error.place);
  };
  const found = new Map<Method, Binding>();
  for (const member of body) {
    if (member.kind === 'pattern') fail(new SourceError('A method cannot be a pattern', member.place));
    if (member.kind !== 'function') continue;
    const { text, place } = member.name;
    const method = parent.methods.find(({ label }) => label === text);
    if (method && found.has(method)) fail(new SourceError(`${text} is defined twice`, place));
    else if (method && method.name !== TESTS_FUNCTIONS) {
      // An instance's signature can only be more general than the class's, which changes no value.
      const [type] = body.flatMap((each) =>
        each.kind === 'signature' && each.names.some((name) => name.text === text) ? each.type : [],
      );
      const source = sourceOf(member);
      if (bindsVariables(type) && dialect.may('ScopedTypeVariables')) source.stated = type;
      found.set(method, implement(module, method, head, key, source, scope));
    } else if (
      method ||
      (!parent.place && module.scope.values.candidates({ text }).some(isLibraryFunction))
    ) {
      owner.failure ??= new Unsupported(`an instance's own ${text} is not covered`, place);
    } else if (!isLeftOut(text, parent, module)) {
      const labels = parent.methods.map(({ label }) => label);
      fail(new SourceError(`${text} is no method of ${parent.label}`, place, () => suggestion(text, labels)));
    }
  }
  return found;
}

function isLibraryFunction({ kind, place }: Value): boolean {
  return kind === 'binding' && !place;
}

/** Whether the name may be a method that the real library's class has, and ours leaves out. */
function isLeftOut(text: string, { place }: Class, { scope: { values } }: Module): boolean {
  return (
    !place &&
    (values.isOpen || [...values.names()].some((name) => name === text || name.endsWith(`.${text}`)))
  );
}

/** Makes the binding that implements a method for the type in `head`. */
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

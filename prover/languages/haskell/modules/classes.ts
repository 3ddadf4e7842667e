/** Declares a module's classes, and the methods of classes and instances. */
import { Unsupported } from '../../../trusted/statement.ts';
import { instantiateAt } from '../../inference/schemes.ts';
import { type Monotype, rigid } from '../../inference/types.ts';
import { packed, unpacked } from '../builtins.ts';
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
import { resolveContext } from '../scope/constraints.ts';
import type { Scope } from '../scope/scope.ts';
import { resolveSignature } from '../scope/signatures.ts';
import { suggestion } from '../scope/spelling.ts';
import { bindsVariables } from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { restsOn } from '../typing/superclasses.ts';
import { declareFamily } from './families.ts';
import type { Module } from './module.ts';

/** By this method, an instance changes how a function to its type is tested, which the library does not follow. */
const TESTS_FUNCTIONS = 'Test.QuickCheck.Logic.propertyForAllShrinkShow';

/**
 * Declares the names of a class and its methods. Call the result once all the module's names are declared, to resolve
 * their types.
 */
export function declareClass(module: Module, declaration: syntax.DeclarationOf<'class'>): () => void {
  const { name, params, context, body, place } = declaration;
  const variables = params.map(({ text }) => rigid(text));
  const positions = (names: readonly syntax.Name[]): number[] =>
    names.map(({ text }) => params.findIndex((param) => param.text === text));
  const dependencies = declaration.dependencies.map(({ from, to }) => ({
    from: positions(from),
    to: positions(to),
  }));
  const self: Class = {
    ...module.entity(name.text, place),
    kind: 'class',
    variables,
    superclasses: [],
    dependencies,
    methods: [],
    families: body.flatMap((member) => (member.kind === 'family' ? declareFamily(module, member) : [])),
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
  const feature = body.find((member) => member.kind === 'beyond')?.what;
  if (feature) {
    for (const entity of [self, ...self.methods])
      entity.failure = new Unsupported(`${feature} is not covered`, place);
    return () => undefined;
  }

  return () => {
    const scope = module.top.nested();
    for (const variable of variables) scope.typeVariables.set(variable.name, variable);
    module.attempt([self, ...self.methods], () => {
      if (dependencies.some(({ from, to }) => [...from, ...to].includes(-1)))
        throw new SourceError(`A dependency of ${self.label} has a variable that the class lacks`, place);
      for (const each of context) {
        const superclasses = resolveContext([each], scope);
        if (superclasses.some((superclass) => restsOn(superclass.class, self)))
          throw new SourceError(`${self.label} is its own superclass`, each.place);
        self.superclasses.push(...superclasses);
      }
    });
    if (self.failure) return;
    const own = { class: self, type: packed(variables) };
    const schemeFor = (type: syntax.Type): Scheme => {
      const stated = resolveSignature(type, scope);
      return {
        variables: [...variables, ...stated.variables],
        context: [own, ...stated.context],
        type: stated.type,
      };
    };
    for (const [method, type] of types) module.attempt([method], () => (method.scheme = schemeFor(type)));
    const head: Scheme = { variables, context: [own], type: own.type };
    for (const [method, binding] of implementations(module, self, head, body, 'default', self)) {
      const stated = body.find(
        (each) => each.kind === 'defaultSignature' && each.names.some(({ text }) => text === method.label),
      );
      if (stated?.kind !== 'defaultSignature') method.default = binding;
      else {
        method.signedDefault = binding;
        binding.scheme = binding.signature = undefined;
        module.attempt([binding], () => (binding.scheme = binding.signature = schemeFor(stated.type)));
      }
    }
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
    const own = scheme.variables.slice(method.class.variables.length).map(({ name }) => rigid(name));
    const types: Monotype[] = [...unpacked(head.type), ...own];
    const { context, type } = instantiateAt(scheme, types);
    const variables = [...head.variables, ...own];
    binding.scheme = binding.signature = { variables, context: [...head.context, ...context.slice(1)], type };
  });
  module.methods.push({ defined: { binding, source }, scope });
  return binding;
}

/** Declares a module's datatypes and synonyms: first their names, then, once all names are known, their meanings. */
import { Unsupported } from '../../../trusted/statement.ts';
import {
  applyType,
  functionType,
  type Monotype,
  rigid,
  splitArrows,
  variableName,
} from '../../inference/types.ts';
import {
  type Binding,
  type Constructor,
  type DataType,
  newBinding,
  selectorsOf,
  type Synonym,
} from '../core.ts';
import { SourceError } from '../errors.ts';
import { insistUsable, schemeOf } from '../failures.ts';
import { resolveContext } from '../scope/constraints.ts';
import { selectorBody } from '../scope/records.ts';
import type { Scope } from '../scope/scope.ts';
import { quantifiedType } from '../scope/signatures.ts';
import {
  freeTypeVariables,
  isHeadedByKind,
  quantify,
  resolveType,
  resolveValueType,
} from '../scope/types.ts';
import type * as syntax from '../syntax/tree.ts';
import { typeSpine, untuple } from '../syntax/types.ts';
import { mentionsFamily } from '../typing/families.ts';
import type { Module } from './module.ts';

export function declareSynonym(module: Module, declaration: syntax.DeclarationOf<'synonym'>): () => void {
  const { name, params, type, place } = declaration;
  const scope = module.top.nested();
  const variables = params.map(({ text }) => rigid(text));
  for (const variable of variables) scope.typeVariables.set(variable.name, variable);
  let expanded: Monotype | undefined;
  let started = false;
  const expand = (): void => {
    if (expanded || synonym.failure) return;
    if (started) throw new SourceError(`The type synonym ${name.text} is defined by itself`, name.place);
    started = true;
    module.attempt([synonym], () => {
      if (untuple(type).some((part) => isHeadedByKind('class', part, scope)))
        throw new Unsupported('a synonym of constraints is not covered as a type', place);
      const meaning = resolveType(type, scope);
      const isPlain = meaning.kind === 'application' && params.length === 0 && !mentionsFamily(meaning);
      expanded = isPlain ? { ...meaning, alias: name.text } : meaning;
    });
  };
  const expansion = (): Monotype => {
    expand();
    insistUsable(synonym);
    return expanded as Monotype;
  };
  let isExpanding = false;
  const once = <T>(work: () => T): T => {
    if (isExpanding) throw new SourceError(`The type synonym ${name.text} is defined by itself`, name.place);
    isExpanding = true;
    try {
      return work();
    } finally {
      isExpanding = false;
    }
  };
  const synonym: Synonym = {
    ...module.entity(name.text, place),
    kind: 'synonym',
    params: variables,
    expansion,
    context: (more) => once(() => resolveContext([type], scope, more)),
    quantified: () =>
      expanded || synonym.failure instanceof SourceError
        ? undefined
        : once(() => quantifiedType(type, scope)),
  };
  module.declareType(synonym, name.place);
  return expand;
}

function isHeadedBy(type: syntax.Type, label: string): boolean {
  const { head } = typeSpine(type);
  return head.kind === 'constructor' && head.name.text === label;
}

export function declareDatatype(module: Module, declaration: syntax.DeclarationOf<'data'>): DataType {
  const { name, constructors, newtype, place } = declaration;
  const result = constructors.find(({ result }) => result && isHeadedBy(result, name.text))?.result;
  const params = result
    ? typeSpine(result).args.map((_, i) => rigid(variableName(i)))
    : declaration.params.map(({ text }) => rigid(text));
  const datatype: DataType = {
    ...module.entity(name.text, place),
    kind: 'constant',
    params,
    constructors: [],
    newtype,
  };
  const isStrict = ({ mark }: syntax.Type): boolean =>
    newtype || (mark ? mark === '!' : module.tree.dialect.may('StrictData'));
  const selectors = new Map<string, Binding>();
  const selector = ({ text, place }: syntax.Name): Binding => {
    const binding =
      selectors.get(text) ?? module.declareValue(newBinding(module.entity(text, place), false), place);
    binding.record = datatype;
    selectors.set(text, binding);
    return binding;
  };
  constructors.forEach(({ name, fields, infix, result }, index) => {
    const constructor: Constructor = {
      ...module.entity(name.text, name.place),
      kind: 'constructor',
      datatype,
      index,
      infix,
      hasSignature: result !== undefined,
      strict: fields.flatMap(({ type }, i) => (isStrict(type) ? [i] : [])),
      selectors: fields.map((field) => field.name && selector(field.name)),
    };
    datatype.constructors.push(module.declareValue(constructor, name.place));
  });
  return module.declareType(datatype, name.place);
}

export function defineDatatype(
  module: Module,
  datatype: DataType,
  declaration: syntax.DeclarationOf<'data'>,
): void {
  const { params, constructors } = datatype;
  const { dialect } = module.tree;
  const whole = applyType(datatype, params);
  module.attempt([datatype, ...constructors, ...selectorsOf(datatype)], () => {
    quantify(declaration.params, module.top.nested());
    insistPlain(module, declaration);
    const schemes = declaration.constructors.map((source) => {
      if (source.hidden?.constrained) {
        throw new Unsupported(
          `the constraints of ${source.name.text} have no meaning in the logic`,
          source.name.place,
        );
      }
      const scope = parameterScope(module, datatype, source);
      const types = source.fields.map((field) => field.type);
      const names = source.result ? freeTypeVariables(types, scope) : (source.hidden?.variables ?? []);
      const inner = scope.nested();
      const variables = [...params, ...quantify(names, inner)];
      const fields = types.map((type) => resolveValueType(type, inner));
      return { variables, context: [], type: functionType(fields, whole) };
    });
    constructors.forEach((constructor, i) => (constructor.scheme = schemes[i]));
    for (const constructor of constructors) {
      fieldsOf(constructor).forEach((field, i) => {
        const selector = constructor.selectors[i];
        if (!selector || selector.signature) return;
        selector.scheme = selector.signature = {
          variables: params,
          context: [],
          type: functionType([whole], field),
        };
        if (dialect.state('FieldSelectors') !== true)
          selector.failure = new Unsupported(dialect.uncovered('NoFieldSelectors'), selector.place);
        selector.body = selectorBody(selector, constructors, selector.place ?? declaration.place);
      });
    }
  });
}

/** Refuses a datatype whose fields may be strict or not, or whose context may change a type that is inferred. */
function insistPlain(
  { tree }: Module,
  { newtype, context, constructors, place }: syntax.DeclarationOf<'data'>,
): void {
  if (!newtype && constructors.some(({ fields }) => fields.some(({ type }) => !type.mark)))
    tree.dialect.has('StrictData', place);
  if (context.length > 0) throw new Unsupported('the context of this datatype is not covered', place);
}

/** In GADT syntax each constructor has its own names for the parameters. */
function parameterScope(
  module: Module,
  { params, label }: DataType,
  { name, result }: syntax.Constructor,
): Scope {
  const scope = module.top.nested();
  const written = result && typeSpine(result);
  if (written && !isHeadedBy(result, label)) {
    if (isHeadedByKind('synonym', result, scope))
      throw new Unsupported(`a synonym as the result of ${name.text} is not covered`, result.place);
    throw new SourceError(`The constructor ${name.text} must make a ${label}`, result.place);
  }
  params.forEach((param, i) => {
    const arg = written?.args[i];
    const text = !written ? param.name : arg?.kind === 'variable' ? arg.name.text : undefined;
    if (!text || scope.typeVariables.has(text)) {
      throw new Unsupported(
        `the generalised constructor ${name.text} has no meaning in the logic`,
        name.place,
      );
    }
    scope.typeVariables.set(text, param);
  });
  return scope;
}

export function fieldsOf(constructor: Constructor): readonly Monotype[] {
  return splitArrows(schemeOf(constructor).type).from;
}

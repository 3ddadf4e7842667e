/** Gives a module its entities and their types, with no look at the bodies of its bindings. */
import { Unsupported } from '../../program.ts';
import { newBinding } from '../core.ts';
import type { SourceError } from '../errors.ts';
import { attachFixities, attachSignatures, sourcesOf } from '../scope/bindings.ts';
import { patternVariables } from '../scope/expressions.ts';
import { clause } from '../scope/sugar.ts';
import { resolveSignature } from '../scope/types.ts';
import { ANNOTATION } from '../syntax/declarations.ts';
import * as syntax from '../syntax/tree.ts';
import { declareClass, declareInstance } from './classes.ts';
import { declareDatatype, declareSynonym, defineDatatype } from './datatypes.ts';
import { deriveClauses, deriveStandalone } from './deriving.ts';
import type { Module } from './module.ts';
import { recogniseLanguage } from './propositions.ts';

export function declarationsOf<Kind extends syntax.Declaration['kind']>(
  { tree }: Module,
  kind: Kind,
): syntax.DeclarationOf<Kind>[] {
  return tree.declarations.filter((each): each is syntax.DeclarationOf<Kind> => each.kind === kind);
}

export function declare(module: Module): void {
  for (const { what } of declarationsOf(module, 'beyond')) if (what !== ANNOTATION) openUp(module, what);
  for (const { place } of declarationsOf(module, 'unread'))
    openUp(module, `the declaration on line ${place.line}`);
  const data = declarationsOf(module, 'data');
  const datatypes = data.map((each) => declareDatatype(module, each));
  const definers = [
    ...declarationsOf(module, 'synonym').map((each) => declareSynonym(module, each)),
    ...declarationsOf(module, 'class').map((each) => declareClass(module, each)),
  ];
  for (const define of definers) define();
  datatypes.forEach((datatype, i) => defineDatatype(module, datatype, data[i]));
  recogniseLanguage(datatypes);

  declareBindings(module);
  for (const each of declarationsOf(module, 'instance')) declareInstance(module, each);
  for (const each of declarationsOf(module, 'deriving')) deriveStandalone(module, each);
  deriveClauses(
    module,
    datatypes.flatMap((datatype, i) => data[i].deriving.map((derived) => ({ datatype, derived }))),
  );
}

/** From now on, a name that is not in scope may be one that `source` declares. */
function openUp(module: Module, source: string): void {
  module.open = true;
  module.own.open ??= module.tree.name.text;
  for (const space of [module.scope.values, module.scope.types])
    space.open(source, module.tree.name.text, true);
}

function declareBindings(module: Module): void {
  const { declarations } = module.tree;
  const report = (error: SourceError): void => (module.open ? undefined : module.report(error));
  for (const { name, entity, type, place } of declarationsOf(module, 'foreign')) {
    const binding = module.declareValue(newBinding(module.entity(name.text, place), false), name.place);
    module.attempt([binding], () => {
      binding.scheme = binding.signature = resolveSignature(type, module.top);
      if (!module.library)
        throw new Unsupported(`the foreign function ${name.text} has no meaning in the logic`, place);
      binding.primitive = entity;
    });
  }
  const sources = sourcesOf(declarations, (pattern) => {
    let names: syntax.Name[] | undefined;
    module.aside(pattern.place, () => (names = patternVariables(pattern, module.top)));
    if (!names) openUp(module, `the pattern on line ${pattern.place.line}`);
    return names ?? [];
  });
  const unread = declarationsOf(module, 'unread');
  for (const { names, reason, place } of unread) {
    // A property is listed even if nothing of it could be read.
    const [name] = names;
    if (name?.text.startsWith('prop') && !sources.some((source) => source.name.text === name.text))
      sources.push({ name, clauses: [clause([], { kind: 'beyond', what: reason, place })], place });
  }
  attachSignatures(declarations, sources, report);
  for (const source of sources) {
    const { name, signature, place } = source;
    const binding = newBinding(module.entity(name.text, place, syntax.written(name)), false);
    if (name.qualifier) module.top.values.set(syntax.written(name), binding);
    else module.declareValue(binding, name.place);
    module.defined.push({ binding, source });
    const spoiler = unread.find(({ names }) => names.some(({ text }) => text === name.text));
    if (spoiler) binding.failure = new Unsupported(spoiler.reason, spoiler.place);
    if (signature) {
      module.attempt(
        [binding],
        () => (binding.scheme = binding.signature = resolveSignature(signature, module.top)),
      );
    }
  }
  const inClasses = declarationsOf(module, 'class').flatMap(({ body }) => body);
  attachFixities([...declarations, ...inClasses], (text) => module.ownValue(text), report);
}

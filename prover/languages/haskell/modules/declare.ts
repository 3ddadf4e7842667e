/** Declares everything that a module defines, with its type, before the body of any binding is looked at. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { newBinding } from '../core.ts';
import type { SourceError } from '../errors.ts';
import { attachFixities, attachParts, attachSignatures, sourcesOf } from '../scope/bindings.ts';
import { patternVariables } from '../scope/expressions.ts';

import { resolveSignature } from '../scope/signatures.ts';
import { clause } from '../scope/sugar.ts';
import { ANNOTATION, SEPARATOR } from '../syntax/declarations.ts';
import * as syntax from '../syntax/tree.ts';
import { declareClass } from './classes.ts';
import { declareDatatype, declareSynonym, defineDatatype } from './datatypes.ts';
import { deriveClauses, deriveStandalone } from './deriving.ts';
import { declareFamily, defineFamilies } from './families.ts';
import { rejectLateInstances } from './groups.ts';
import { declareInstance, hideInstance } from './instances.ts';
import { declarationsOf, type Module } from './module.ts';
import { declarePatternSynonym } from './pattern-synonyms.ts';
import { recogniseLanguage } from './propositions.ts';

export function declare(module: Module): void {
  for (const { what } of declarationsOf(module, 'beyond'))
    if (what !== ANNOTATION && what !== SEPARATOR) openUp(module, what);
  for (const { place, reason, instances } of declarationsOf(module, 'unread')) {
    openUp(module, `the declaration on line ${place.line} (${reason})`);
    if (instances) hideInstance(module, instances);
  }
  const data = declarationsOf(module, 'data');
  const datatypes = data.map((each) => declareDatatype(module, each));
  const definers = [
    ...declarationsOf(module, 'synonym').map((each) => declareSynonym(module, each)),
    ...declarationsOf(module, 'class').map((each) => declareClass(module, each)),
  ];
  for (const each of declarationsOf(module, 'family')) declareFamily(module, each);
  declareTypeFixities(module);
  defineFamilies(module);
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
  rejectLateInstances(module);
}

/** From now on, a name that is not in scope may be one that `source` declares. */
function openUp(module: Module, source: string): void {
  module.own.open ??= module.tree.name.text;
  for (const space of [module.scope.values, module.scope.types])
    space.open(source, module.tree.name.text, true);
}

function declareTypeFixities(module: Module): void {
  const inClasses = declarationsOf(module, 'class').flatMap(({ body }) => body);
  const fixities = [...module.tree.declarations, ...inClasses].filter((each) => each.kind === 'fixity');
  for (const type of module.own.types) {
    type.fixity = fixities.find(({ types }) => types.some(({ text }) => text === type.label))?.fixity;
    const unread = module.unreadAbout(type.label);
    if (unread) type.unreadFixity = new Unsupported(unread.reason, unread.place);
  }
}

function declareBindings(module: Module): void {
  const { declarations } = module.tree;
  // A declaration that was not read may be the one that seems to be missing.
  const report = (error: SourceError): void => (module.own.open ? undefined : module.report(error));
  for (const { name, entity, type, place } of declarationsOf(module, 'foreign')) {
    const binding = module.declareValue(newBinding(module.entity(name.text, place), false), name.place);
    module.attempt([binding], () => {
      binding.scheme = binding.signature = resolveSignature(type, module.top);
      if (!module.library)
        throw new Unsupported(`the foreign function ${name.text} has no meaning in the logic`, place);
      binding.primitive = entity;
    });
  }
  const inClasses = declarationsOf(module, 'class').flatMap(({ body }) => body);
  const isOnlyType = (text: string): boolean =>
    !module.ownValue(text) && module.own.types.some(({ label }) => label === text);
  const declareFixities = (isWanted: (text: string) => boolean): void =>
    attachFixities(
      [...declarations, ...inClasses],
      (text) => module.ownValue(text),
      report,
      (text) => isWanted(text) && !isOnlyType(text),
    );
  const synonyms = declarationsOf(module, 'patternSynonym').map((each) =>
    declarePatternSynonym(module, each),
  );
  // The patterns of bindings need those of the constructors.
  declareFixities(syntax.isConstructorName);
  const sources = sourcesOf(declarations, (pattern) => {
    let names: syntax.Name[] | undefined;
    module.aside(pattern.place, () => (names = patternVariables(pattern, module.top)));
    if (!names) openUp(module, `the pattern on line ${pattern.place.line}`);
    return names ?? [];
  });
  const failures = new Map<string, Unsupported>();
  const defined = new Set(sources.map(({ name }) => syntax.written(name)));
  /**
   * Marks a name whose definition could not be read. It is still declared, so that it is not taken for an imported
   * name, and is listed if it is a property.
   */
  const spoil = (name: syntax.Name, reason: string, place: Place): void => {
    failures.set(name.text, new Unsupported(reason, place));
    if (defined.has(name.text) || module.ownValue(name.text)) return;
    defined.add(name.text);
    sources.push({ name, clauses: [clause([], { kind: 'beyond', what: reason, place })], place });
  };
  for (const { defines, reason, place } of declarationsOf(module, 'unread'))
    for (const name of defines) spoil(name, reason, name.place.line > place.line ? name.place : place);
  attachSignatures(declarations, sources, (error, name) => {
    report(error);
    spoil(name, error.message, error.place);
  });
  sources.sort((a, b) => a.place.line - b.place.line);
  for (const source of sources) {
    const { name, signature, place } = source;
    const binding = newBinding(module.entity(name.text, place, syntax.written(name)), false);
    if (name.qualifier) module.top.values.set(syntax.written(name), binding);
    else module.declareValue(binding, name.place);
    module.defined.push({ binding, source });
    binding.failure ??= failures.get(name.text);
    if (signature) {
      module.attempt(
        [binding],
        () => (binding.scheme = binding.signature = resolveSignature(signature, module.top, true)),
      );
    }
  }
  for (const define of synonyms) define();
  attachParts(module.defined);
  declareFixities((text) => !syntax.isConstructorName(text));
  for (const value of module.own.values) {
    const unread = module.unreadAbout(value.label);
    if (!unread) continue;
    value.unreadFixity = new Unsupported(unread.reason, unread.place);
    if (value.kind === 'binding') value.failure ??= value.unreadFixity;
  }
}

/**
 * Declares a module's pattern synonyms. As in GHC, each is two functions. The builder has the synonym's name, and is its
 * meaning as an expression. The matcher has one equation, from the pattern to the tuple of its variables.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Binding, newBinding } from '../core.ts';
import type { Source } from '../scope/bindings.ts';
import { GENERATED } from '../scope/scope.ts';
import { resolveSignature } from '../scope/signatures.ts';
import { clause } from '../scope/sugar.ts';
import * as syntax from '../syntax/tree.ts';
import { builtIn, typeSpine } from '../syntax/types.ts';
import { declarationsOf, type Module } from './module.ts';

type Synonym = syntax.DeclarationOf<'patternSynonym'>;

/** Declares the names. Call the result once the other bindings are declared, to add the definitions. */
export function declarePatternSynonym(module: Module, synonym: Synonym): () => void {
  const { name, params, pattern, isTwoWay, place } = synonym;
  const generated: syntax.Name = { ...name, qualifier: GENERATED };
  const matcher = newBinding(module.entity(name.text, place, syntax.written(generated)), false);
  const builder = newBinding(module.entity(name.text, place), false);
  builder.synonym = { matcher, arity: params.length, bundles: new Set() };
  module.declareValue(builder, name.place);

  return () => {
    const [signature] = declarationsOf(module, 'patternSignature').flatMap(({ names, type }) =>
      names.some(({ text }) => text === name.text) ? type : [],
    );
    const variables = params.map((each): syntax.Expression => ({
      kind: 'name',
      name: each,
      place: each.place,
    }));
    const result: syntax.Expression =
      variables.length === 1 ? variables[0] : { kind: 'tuple', items: variables, place };
    const define = (binding: Binding, source: Source): void => {
      module.defined.push({ binding, source });
      if (source.signature)
        binding.scheme = binding.signature = resolveSignature(source.signature, module.top);
    };
    const unsigned = new Unsupported(`the pattern synonym ${name.text} needs a signature here`, place);
    module.attempt([matcher, builder], () => {
      if (!signature && declarationsOf(module, 'unread').length > 0) throw unsigned;
      const type = signature && matcherType(signature, synonym, false);
      define(matcher, { name: generated, clauses: [clause([pattern], result)], signature: type, place });
    });
    module.attempt([builder], () => {
      const clauses = isTwoWay ? [clause(variables, pattern)] : synonym.builder;
      if (!clauses?.length) throw new Unsupported(`${name.text} is only a pattern, and no expression`, place);
      // Its type is that of the pattern, which its own equations need not have.
      if (!signature && !isTwoWay) throw unsigned;
      define(builder, { name, clauses, signature, place });
    });
  };
}

/** From `context => A -> B -> T`, the type `context => T -> (A, B)`. A second context is what a match provides. */
function matcherType(type: syntax.Type, synonym: Synonym, isAfterContext: boolean): syntax.Type {
  const refusal = new Unsupported(`this signature of ${synonym.name.text} is not covered`, type.place);
  if (type.kind === 'forall' || type.kind === 'context') {
    if (isAfterContext && (type.kind === 'forall' || type.context.length > 0)) throw refusal;
    return { ...type, body: matcherType(type.body, synonym, type.kind === 'context') };
  }
  const fields = synonym.params.map(() => {
    const { head, args } = typeSpine(type);
    if (head.kind !== 'constructor' || head.name.text !== '->' || args.length !== 2) throw refusal;
    type = args[1];
    return args[0];
  });
  const result =
    fields.length === 1 ? fields[0] : builtIn(syntax.tupleName(fields.length), fields, type.place);
  return builtIn('->', [type, result], type.place);
}

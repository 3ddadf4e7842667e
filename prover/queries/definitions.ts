/** The functions and predicates of a file, and what is known of each. */
import type { Program } from '../program.ts';
import type { DefinitionPart, DefinitionSummary, Reply } from '../replies.ts';
import type { Item } from '../surface/surface.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../trusted/logic/declarations.ts';
import { apply, type Constant } from '../trusted/logic/terms.ts';
import { covers } from '../trusted/places.ts';
import { Unsupported } from '../trusted/statement.ts';
import { inductionOf } from './induction.ts';
import { TerminationAnalysis } from './termination.ts';

export function definitionsIn(
  program: Program,
  path: string,
): readonly { readonly summary: DefinitionSummary; readonly item: Item }[] {
  const own = program.inventory().items.flatMap((item) => {
    const { label, place, type } = item;
    return type && place?.file === path ? [{ item, label, place, type: type() }] : [];
  });
  return own
    .sort((a, b) => a.place.line - b.place.line || a.place.column - b.place.column)
    .map(({ item, ...rest }) => {
      const isRepeated = own.some((other) => other.item !== item && other.label === rest.label);
      const name = isRepeated ? `${rest.label}@${rest.place.line}:${rest.place.column}` : rest.label;
      return { item, summary: { name, ...rest } };
    });
}

export function describeDefinition(program: Program, item: Item, outOfTime: () => boolean): Reply {
  const head = item.translate() as Constant;
  const analysis = new TerminationAnalysis(program, head, outOfTime);
  const own = analysis.symbols.entry(head.name);
  if (!own) throw new Unsupported(`${item.label} is built into the logic`);
  const isLocal = ({ name }: FunctionDefinition): boolean => {
    const { place } = program.origin(name);
    return place !== undefined && place.file === item.place?.file && covers(item.place, place);
  };
  const others = analysis.recursive.filter(({ name }) => name !== head.name);
  const partFor = (constant: Constant): DefinitionPart => {
    const entry = analysis.symbols.entry(constant.name);
    const call = program.notation.term(
      apply(constant, entry?.kind === 'function' ? entry.definition.params : []),
    ).text;
    return {
      call,
      termination: analysis.terminationOf(constant.name),
      induction: inductionOf(analysis.theory, constant, program.notation),
    };
  };
  const group = own.kind === 'function' ? own.group : [];
  const doubtful = others.filter(
    (each) => !isLocal(each) && !group.includes(each.name) && !analysis.theory.terminates(each.name),
  );
  return {
    kind: 'definition',
    parts: [constantOf(own), ...others.filter(isLocal).map((each) => constantOf(signatureOf(each)))].map(
      partFor,
    ),
    doubtful: [...new Set(doubtful.map(({ name }) => program.origin(name).label))],
  };
}

/** `axiomatization`, and the `axioms` of older releases. An axiom is an assumption of each proof that uses it. */
import type { Scope } from '../scope.ts';
import type { StatedAxiom } from '../structures/frames.ts';
import { closed, rigidsIn } from '../structures/typed-terms.ts';
import type { Command } from '../syntax/commands.ts';
import type { Reader } from '../syntax/reader.ts';
import type { Syntax } from '../syntax/tree.ts';
import { onOneLine, readFixes, readHeadings, readPropositions } from './lemmas.ts';
import type { SourceTheory } from './theory.ts';

function add({ structures }: Scope, axioms: readonly StatedAxiom[]): void {
  structures.axioms = [...structures.axioms, ...axioms];
}

export function stateAxioms(theory: SourceTheory, reader: Reader): void {
  const { scope } = theory;
  const typing = theory.typing();
  const isOld = reader.command.keyword.text === 'axioms';
  const headings = isOld || reader.sees('where') ? [] : readHeadings(theory, reader);
  const constants = headings.map((heading) => theory.declareHeading(heading, typing));
  const written: Syntax[] = [];
  if (isOld || reader.accept('where'))
    do written.push(...readPropositions(theory, reader));
    while (isOld && !reader.atEnd);
  const conditions = reader.accept('if') ? readPropositions(theory, reader) : [];
  if (reader.accept('for')) readFixes(theory, reader, typing);
  const formulas = written.map((syntax) => {
    if (isOld) typing.free.clear();
    return typing.formula(
      conditions.reduceRight((rest, each) => theory.builtin('imp', [each, rest], syntax.span), syntax),
    );
  });
  typing.generalise(constants.map(({ type }) => type));
  for (const entity of constants) typing.classify(entity);
  // The logic has no sorts, and would apply such an axiom at every type.
  const isSorted = [...typing.sorts()().values(), typing.classes].some((sort) =>
    [...sort].some((name) => name !== 'type'),
  );
  add(
    scope,
    formulas.map((formula, i) => ({
      text: [...conditions, written[i]].map(({ span }) => onOneLine(span)).join(' ⟹ '),
      formula: isSorted && rigidsIn([formula]).length > 0 ? undefined : closed(scope, formula),
    })),
  );
}

/** Follows a skipped command. If it may state axioms, nothing is known to be a model of the theory. */
export function noteSkippedAxioms(scope: Scope, { keyword, tokens }: Command): void {
  const states =
    keyword.text === 'axiomatization'
      ? tokens.some(({ text }) => text === 'where')
      : ['axioms', 'ax_specification'].includes(keyword.text);
  if (states) add(scope, [{ text: keyword.text, formula: undefined }]);
}

import type { DefinitionSummary } from '../../main/api.ts';

/** The last definition to begin by a line, unless the line is the type signature of the next. They are in order. */
export function definitionAt(
  definitions: readonly DefinitionSummary[],
  line: { readonly number: number; readonly text: string },
): DefinitionSummary | undefined {
  const index = definitions.findLastIndex(({ place }) => place.line <= line.number);
  const next = definitions.at(index + 1);
  const signed = /^(?:> )?\(?(\S+?)\)?\s+::/.exec(line.text)?.[1];
  return index < 0 || (next && next.label === signed) ? next : definitions[index];
}

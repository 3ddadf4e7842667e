/** Writes the prover's proofs in Isar, for the lemmas of a theory that have `sorry` for theirs. */
import type { Filling, FillRequest, Gap, Goal, ProofText, TheoryScript } from '../filling.ts';
import { isBuiltIn } from '../languages/isabelle/library/built-in.ts';
import type { Command } from '../languages/isabelle/syntax/commands.ts';
import { placeOf } from '../languages/isabelle/syntax/source.ts';
import { spelledAs } from '../languages/isabelle/syntax/symbols.ts';
import type { Sources } from '../languages/sources.ts';

import { claimOf } from './claims.ts';
import { Context, type Helper } from './context.ts';
import { endsInSorry, Fitting, hasSorry } from './gaps.ts';
import { type Proofs, proofsOf } from './proofs.ts';
import { type Entry, type Reading, readingOf } from './reading.ts';
import { Refusal } from './refusal.ts';
import { replayed } from './replay.ts';
import { scriptOf, statementOf } from './script.ts';
import type { Argument } from './sketch.ts';

type Asked = FillRequest['lemmas'][number];

export function fillTheory(path: string, sources: Sources, { lemmas, isChecked }: FillRequest): Filling {
  const reading = readingOf(path, sources);
  const { read, translation } = reading.file;
  if (!read) return { gaps: [], scripts: [] };
  const text = sources.read(path) as string;
  const context = new Context(reading, path, sources, isChecked);
  const gaps = new Map<Command, Gap>();
  const placed = new Set<string>();
  for (const entry of reading.entries) {
    const { command } = entry;
    const { line, column } = placeOf(command.keyword);
    const property = translation.properties.find(
      ({ place }) => place.line === line && place.column === column,
    );
    const asked =
      entry.read === read && hasSorry(command) && lemmas.find(({ name }) => name === property?.name);
    context.arrive(entry);
    if (asked) {
      const { candidates, reason } = proofsFor(entry, asked, reading, context);
      const fitting = new Fitting(command, read, text);
      const fitted = fitting.fitted(ordered(candidates, context.helpers, placed));
      const helpers = neededBy(fitted, context.helpers, placed).map(({ id, statement, candidates: own }) => ({
        id,
        statement,
        candidates: ordered(own, context.helpers, placed).map((each) => ({
          ...each,
          text: spelledAs(text, each.text),
        })),
      }));
      for (const { id } of helpers) placed.add(id);
      const why =
        reason ??
        (fitted.some(({ isReliable }) => isReliable) ? null : 'its steps cannot be kept as a comment');
      const gap = {
        id: `@${line}:${column}`,
        name: asked.name,
        statement: statementOf(command),
        reason: why,
      };
      gaps.set(command, { ...gap, ...fitting.place, candidates: fitted, helpers });
    }
    context.pass();
  }
  return { gaps: [...gaps.values()], scripts: isChecked ? scriptsOf(reading, gaps) : [] };
}

function proofsFor(
  entry: Entry,
  { development, assumptions }: Asked,
  reading: Reading,
  context: Context,
): Proofs {
  const refused = (reason: string | null): Proofs => ({ candidates: [], reason });
  if (development === undefined || !entry.lemma) return refused('it is not proved');
  if (!endsInSorry(entry.command)) return refused('its sorry stands inside a structured proof');
  const assumption = assumptions.find(({ kind }) => kind !== 'termination');
  if (assumption) return refused(`its proof assumes that ${assumption.text}`);
  try {
    const lemma = replayed(development);
    context.proveAt(lemma);
    const { candidates, reason } = proofsOf(
      claimOf(entry, lemma, reading, context.phrasing),
      lemma.argument() as Argument,
      context,
    );
    return { candidates: candidates.filter(({ isReliable }) => isReliable || context.isChecked), reason };
  } catch (error) {
    if (error instanceof RangeError) return refused('its proof is too large to be written out');
    // A fault in writing one proof is not to cost the theory's others.
    return refused(error instanceof Refusal ? error.message : `Zeno failed to write it (${String(error)})`);
  }
}

/** The new lemmas under some candidates that have no place yet, each after those that it cites. */
function neededBy(
  candidates: readonly ProofText[],
  helpers: ReadonlyMap<string, Helper>,
  placed: ReadonlySet<string>,
): readonly Helper[] {
  const needed = new Set(candidates.flatMap(({ needs }) => needs));
  for (const name of needed)
    for (const { needs } of placed.has(name) ? [] : (helpers.get(name) as Helper).candidates)
      for (const each of needs) needed.add(each);
  return [...helpers.values()].filter(({ id }) => needed.has(id) && !placed.has(id));
}

/** The shortest first, with the statements of the new lemmas that they cite. */
function ordered(
  candidates: readonly ProofText[],
  helpers: ReadonlyMap<string, Helper>,
  placed: ReadonlySet<string>,
): readonly ProofText[] {
  const size = ({ text, needs }: ProofText): number =>
    needs.reduce(
      (sum, name) => sum + (placed.has(name) ? 0 : (helpers.get(name)?.statement.length ?? 0) + 30),
      text.length,
    );
  return candidates.toSorted((a, b) => size(a) - size(b));
}

function scriptsOf({ file, entries }: Reading, gaps: ReadonlyMap<Command, Gap>): readonly TheoryScript[] {
  const reads = [...new Set(entries.map(({ read }) => read))].filter(
    ({ name }) => !isBuiltIn(name) && !/^HOL-/.test(name.source.path),
  );
  const starting = new Map([...gaps].map(([{ keyword }, gap]) => [keyword.start, gap]));
  return reads.map((read, i) =>
    scriptOf(read.name.source, {
      keywords: read.theory.scope.keywords,
      isStandard: read.isStandard,
      pathOf: (name) =>
        reads.slice(0, i).findLast((each) => each.name.text === name.replace(/^.*[./]/, ''))?.name.source
          .path ?? null,
      goalsAt({ keyword }): readonly Goal[] | undefined {
        const gap = read === file.read ? starting.get(keyword.start) : undefined;
        return gap && gap.candidates.length > 0 ? [...gap.helpers, gap] : undefined;
      },
    }),
  );
}

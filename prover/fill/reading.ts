/** A theory and its imports, read for what their commands state and where. */
import type { Lemma as Written } from '../languages/isabelle/commands/lemmas.ts';
import { headAndArgs, type Typed } from '../languages/isabelle/entities.ts';
import { type IsabelleFile, translateIsabelle } from '../languages/isabelle/index.ts';
import type { Command } from '../languages/isabelle/syntax/commands.ts';
import type { Read } from '../languages/isabelle/theories.ts';
import type { Sources } from '../languages/sources.ts';
import { Dependencies } from '../trusted/dependencies.ts';
import { closure, ifSupported, type Statement, Unsupported } from '../trusted/statement.ts';
import { Definitions } from './definitions.ts';

/** A command, and the lemma that it states, if it states one that can be translated. */
export interface Entry {
  readonly read: Read;
  readonly command: Command;
  /** The commands that open the blocks around it. */
  readonly blocks: readonly Command[];
  readonly name?: string;
  readonly lemma?: { readonly written: Written; readonly statement: Statement };
}

export interface Reading {
  readonly file: IsabelleFile;
  readonly definitions: Definitions;
  /** Those of the imports first. */
  readonly entries: readonly Entry[];
}

export function translated(path: string, sources: Sources): IsabelleFile {
  return translateIsabelle(path, sources, () => ({
    added: () => undefined,
    asked: () => undefined,
  }));
}

export function readingOf(path: string, sources: Sources): Reading {
  const file = translated(path, sources);
  const dependencies = new Dependencies(file.translation);
  const reads = file.theories.files.toSorted(
    (a, b) => file.theories.all.indexOf(a.theory) - file.theories.all.indexOf(b.theory),
  );
  const entries = reads.flatMap((read) => {
    const blocks: Command[] = [];
    return read.outline.map(({ command, depth }, i): Entry => {
      if (depth > blocks.length) blocks.push(read.outline[i - 1].command);
      blocks.length = depth;
      const { name, lemma: written } =
        read.claims.find(({ span }) => span.start === command.keyword.start) ?? {};
      const entry = { read, command, blocks: [...blocks], name };
      if (!written || written instanceof Unsupported) return entry;
      const statement = ifSupported(() => file.translate(written));
      // A constant gets its name in the logic when it is first reached.
      for (const each of [statement, statement && ifSupported(() => statement.instance?.())?.statement])
        if (each) ifSupported(() => dependencies.under(closure(each)));
      return { ...entry, lemma: statement && { written, statement } };
    });
  });
  return {
    file,
    definitions: new Definitions(
      file.constants,
      entries.map(({ command }) => command),
    ),
    entries,
  };
}

export interface Form {
  /** Those before its conclusion, with `⟹`. */
  readonly premises: readonly Typed[];
  /** Its conclusion does not begin with `∀` or `⟶`. */
  readonly isPlain: boolean;
  /** How many variables are bound on the way to the conclusion, by `⋀` or `∀`. */
  readonly bound: number;
}

export function formOf(formula: Typed): Form {
  const [head, args] = headAndArgs(formula);
  const name = head.kind === 'constant' ? head.entity.name.replace('Main.', '') : '';
  const last = args.at(-1);
  const isBinder = ['all', 'All', 'Ball'].includes(name) && last?.kind === 'lambda';
  if (!last || !(isBinder || (['imp', 'implies'].includes(name) && args.length === 2)))
    return { premises: [], isPlain: true, bound: 0 };
  const { premises, isPlain, bound } = formOf(last.kind === 'lambda' ? last.body : last);
  if (name === 'imp') return { premises: [args[0], ...premises], isPlain, bound };
  return {
    premises: name === 'all' ? premises : [],
    isPlain: isPlain && name === 'all',
    bound: bound + Number(isBinder),
  };
}

/** How many formulas stand in each part of a statement: after `assumes`, `if` or `shows`, or in no such part. */
export function countsOf({ tokens }: Command): ReadonlyMap<string, number> {
  const counts = new Map<string, number>();
  let [part, depth] = ['shows', 0];
  for (const [i, { kind, text }] of tokens.entries()) {
    if (kind === 'symbol') depth += Number('(['.includes(text)) - Number(')]'.includes(text));
    const isPart = kind === 'name' && /^(?:fixes|for|assumes|if|shows|obtains|defines)$/.test(text);
    if (isPart) counts.set((part = text), counts.get(text) ?? 0);
    const isFormula = kind === 'quoted' || (kind === 'name' && text !== 'and' && !isPart);
    if (isFormula && depth === 0 && ![':', '['].includes(tokens[i + 1]?.text))
      counts.set(part, (counts.get(part) ?? 0) + 1);
  }
  return counts;
}

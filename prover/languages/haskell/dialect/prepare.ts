/** The stages before parsing, in GHC's order: `unlit`, the C preprocessor, and the pragmas. */
import type { Files } from '../../sources.ts';
import type { SourceError } from '../errors.ts';
import type { Build } from './build.ts';
import { type Line, linesOf } from './code.ts';
import { Dialect, undecided } from './dialect.ts';
import { type Flag, flagsIn } from './flags.ts';
import { isLiterate, unlit } from './literate.ts';
import { Macros } from './macros.ts';
import { headerOptions } from './pragmas.ts';
import { preprocess } from './preprocessor.ts';

/** A module's text after `unlit` and the preprocessor, ready for the lexer. */
export interface Code {
  readonly file: string;
  readonly lines: readonly Line[];
  readonly dialect: Dialect;
  readonly errors: readonly SourceError[];
  /** Otherwise it depends only on the text, and on the flags and refusals of the builds. */
  readonly isPreprocessed: boolean;
}

export const DIRECTIVE = /^#\s*(if|ifn?def|elif|else|endif|define|undef|include)\b/;

/**
 * Takes a file's text through those stages. `builds` are all the ways in which it may be compiled, and `headers`
 * supplies the files that it may `#include`.
 */
export function prepare(
  file: string,
  text: string,
  builds: readonly Build[],
  headers: Files = { read: () => undefined },
): Code {
  const errors: SourceError[] = [];
  const source = isLiterate(file) ? unlit(file, linesOf(text), errors) : linesOf(text);
  const given = builds.map(({ flags }) => flagsIn(flags));
  const dialectWith = (own: readonly Flag[], refusal?: string): Dialect =>
    Dialect.of(
      given.map((flags) => [...flags, ...own]),
      builds.find((build) => build.refusal)?.refusal ?? refusal,
    );
  const pragmas = flagsIn(headerOptions(source));
  const first = dialectWith(pragmas);
  if (!first.may('CPP')) return { file, lines: source, dialect: first, errors, isPreprocessed: false };

  const folders = includeFolders(given.map((flags) => [...flags, ...pragmas]));
  const result = preprocess(file, source, new Macros(builds, pragmas), folders, headers);
  const { lines } = result;
  // Without the preprocessor, a directive would not compile.
  const isRun = first.state('CPP') || source.some((line) => DIRECTIVE.test(line.text));
  const isMoot = lines.length === source.length && lines.every((line, i) => line.text === source[i].text);
  const refusal = result.refusal ?? (isRun || isMoot ? undefined : undecided('CPP'));
  const dialect = dialectWith(flagsIn(headerOptions(lines)), refusal);
  return {
    file,
    lines,
    dialect,
    errors: isRun ? [...errors, ...result.errors] : errors,
    isPreprocessed: true,
  };
}

/** The `-I` folders of all builds. One is `sure` only if every build has it, after the same earlier folders. */
function includeFolders(builds: readonly (readonly Flag[])[]): Flag[] {
  const lists = builds.map((flags) => flags.filter(({ kind }) => kind === 'include'));
  let isShared = true;
  return lists.flatMap((list) =>
    list.map((folder, i) => {
      isShared &&= lists.every((other) => other[i]?.text === folder.text);
      return { ...folder, sure: folder.sure && isShared };
    }),
  );
}

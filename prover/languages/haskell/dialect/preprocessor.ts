/**
 * The C preprocessor. Where a condition cannot be decided, the lines of all its branches are kept, and marked as in
 * doubt.
 */
import { type Files, isPresent } from '../../sources.ts';
import { SourceError } from '../errors.ts';
import { folderOf, join } from '../paths.ts';
import { type Doubt, type Line, linesOf, placeOf } from './code.ts';
import { decide } from './conditions.ts';
import { expand, QUOTED, SEAM } from './expansion.ts';
import type { Flag } from './flags.ts';
import { type Macros, parseDefinition } from './macros.ts';
import { both, either, not, type Truth } from './truth.ts';

export interface Preprocessed {
  readonly lines: readonly Line[];
  readonly errors: readonly SourceError[];
  /** Why nothing can be said of the result. */
  readonly refusal?: string;
}

/** An `#if` whose `#endif` is still to come. */
interface Conditional {
  readonly start: Line;
  /** Whether the lines of its present branch are kept, given that the `#if` itself is reached. */
  keeps: Truth;
  /** Whether this branch or an earlier one is taken. */
  taken: Truth;
  doubt?: Doubt;
  hasElse?: boolean;
}

const MOST_INCLUDES = 200;
const COMMENT_OR_QUOTE = new RegExp(String.raw`${QUOTED}|/\*`, 'g');

/**
 * Runs the preprocessor over a module's lines. `folders` are the `-I` options, which say where to look for an
 * `#include`.
 */
export function preprocess(
  file: string,
  source: readonly Line[],
  macros: Macros,
  folders: readonly Flag[],
  headers: Files,
): Preprocessed {
  const lines: Line[] = [];
  const errors: SourceError[] = [];
  const open: Conditional[] = [];
  const includedOnce = new Set<string>();
  let refusal: string | undefined;
  let includes = 0;

  const isReached = (): Truth => open.map(({ keeps }) => keeps).reduce(both, true);

  function fail(message: string, line: Line): void {
    errors.push(new SourceError(message, placeOf(file, line)));
    refusal ??= `the C preprocessor stops at line ${line.number}: ${message}`;
  }

  function enter(conditional: Conditional, condition: Truth, { text, number }: Line): void {
    conditional.keeps = both(not(conditional.taken), condition);
    conditional.taken = either(conditional.taken, condition);
    const written = (condition === undefined ? text : conditional.start.text).replaceAll(SEAM, '').trim();
    const reason = `this depends on \`${written}\` on line ${number}, which only the machine or the build can decide`;
    conditional.doubt = conditional.keeps === undefined ? { reason } : undefined;
  }

  function conditionOf(directive: string, rest: string): Truth {
    if (directive === 'if' || directive === 'elif') return decide(rest, macros);
    // Older preprocessors do not know `#elifdef`.
    const name = directive.startsWith('if') ? /^[\s\0]*([A-Za-z_]\w*)/.exec(rest)?.[1] : undefined;
    const isDefined = name === undefined ? undefined : macros.isDefined(name);
    return directive === 'else' || (directive === 'ifdef' ? isDefined : not(isDefined));
  }

  /**
   * Carries out `#if`, `#elif`, `#else` or `#endif`. `outer` is how many conditionals were open when the present file
   * was entered.
   */
  function branch(directive: string, rest: string, line: Line, outer: number): void {
    if (directive.startsWith('if')) open.push({ start: line, keeps: false, taken: false });
    const conditional = open.length > outer ? open[open.length - 1] : undefined;
    if (!conditional) return fail(`This #${directive} has no #if`, line);
    if (directive === 'endif') return void open.pop();
    if (conditional.hasElse) return fail(`This #${directive} comes after #else`, line);
    conditional.hasElse = directive === 'else';
    enter(conditional, conditionOf(directive, rest), line);
  }

  function include(rest: string, line: Line, from: string, sure: boolean): void {
    const [, quoted, angled] = /^[\s\0]*(?:"([^"]+)"|<([^>]+)>)/.exec(rest) ?? [];
    const name = quoted ?? angled ?? '';
    const places = [...(quoted ? [{ text: folderOf(from), sure: true }] : []), ...folders];
    const found = places.find(({ text }) => name && isPresent(headers, join(text, name)));
    if (!found && macros.includeGhcHeader(name, sure)) return;
    if (!found?.sure || ++includes > MOST_INCLUDES) {
      const problem = found ? 'cannot be followed' : 'was not found';
      refusal ??= `the file of \`#include${rest.trimEnd()}\` on line ${line.number} ${problem}, and may change any name`;
      return;
    }
    const path = join(found.text, name);
    // A header's text becomes the module's own, and messages would quote it.
    const obstacle = headers.obstacleAt?.(path) ?? (headers.isOutside?.(path) && 'it is outside the project');
    if (obstacle) {
      refusal ??= `the file of \`#include${rest.trimEnd()}\` on line ${line.number} may change any name, and cannot be read: ${obstacle}`;
      return;
    }
    const text = linesOf(headers.read(path) ?? '').map((each) => ({ ...each, number: line.number }));
    if (!includedOnce.has(path)) run(path, text);
  }

  /** Carries out a directive. Returns false for a line that starts with `#` but is no directive. */
  function obey(directive: string, rest: string, line: Line, from: string): boolean {
    const sure = isReached() === true;
    const definition = parseDefinition(rest.replace(/^[\s\0]+/, ''));
    if (directive === 'include') include(rest, line, from, sure);
    else if (directive === 'define' || directive === 'undef') {
      if (!definition) fail(`This #${directive} has no name`, line);
      else macros.set(definition.name, directive === 'undef' ? 'undefined' : definition.macro, sure);
    } else if (directive === 'error') {
      // A package may rule out the GHC that is modelled, and still be valid.
      if (sure) refusal ??= `the C preprocessor stops at \`#error${rest.trimEnd()}\` on line ${line.number}`;
    } else if (directive === 'pragma' && /^\s*once\b/.test(rest) && sure) includedOnce.add(from);
    else if (
      /^(include_next|import|assert|unassert)$/.test(directive) ||
      /^\s*(once|(push|pop)_macro)\b/.test(rest)
    )
      refusal ??= `the directive on line ${line.number} is not covered`;
    else
      return /^(warning|line|pragma|ident|sccs|\d+)$/.test(directive) || `${directive}${rest}`.trim() === '';
    return true;
  }

  function run(from: string, physical: readonly Line[]): void {
    const outer = open.length;
    const pending = logicalLines(physical, (line) => fail('This C comment is never closed', line)).reverse();
    const more = (start: RegExp): string | undefined => {
      const next = pending.findLastIndex(({ text }) => /[^\s\0]/.test(text));
      if (next < 0 || !start.test(pending[next].text)) return undefined;
      return pending
        .splice(next)
        .map(({ text }) => text)
        .reverse()
        .join(' ');
    };
    for (let line; (line = pending.pop());) {
      const [, directive, rest = ''] = /^#[\s\0]*(\w*)([^]*)/.exec(line.text) ?? [];
      if (/^(if|ifn?def|elif|elifn?def|else|endif)$/.test(directive ?? ''))
        branch(directive, rest, line, outer);
      else if (isReached() !== false && !(directive !== undefined && obey(directive, rest, line, from))) {
        const { text, unknown: macro } = expand(line.text, (name) => macros.inText(name), more);
        const reason = `this depends on the macro ${macro}, whose expansion is not known`;
        lines.push({
          text: text.replaceAll(SEAM, ''),
          number: line.number,
          branch: open.findLast(({ doubt }) => doubt)?.doubt,
          doubt: macro ? { reason, macro } : line.doubt,
        });
      }
    }
    for (const { start } of open.splice(outer)) fail('This #if has no #endif', start);
  }

  run(file, source);
  return { lines, errors, refusal };
}

/** Joins the lines that a backslash or a C comment continues, and puts a seam for each comment. */
function logicalLines(physical: readonly Line[], unclosed: (line: Line) => void): Line[] {
  const joined: Line[] = [];
  for (let next = 0; next < physical.length;) {
    const first = physical[next];
    const spliced = (): string => {
      let text = '';
      while (next < physical.length - 1 && /\\[ \t]*$/.test(physical[next].text))
        text += physical[next++].text.trimEnd().slice(0, -1);
      return text + physical[next++].text;
    };
    let [done, rest] = ['', spliced()];
    for (let found; (found = [...rest.matchAll(COMMENT_OR_QUOTE)].find(([text]) => text === '/*'));) {
      [done, rest] = [done + rest.slice(0, found.index) + SEAM, rest.slice(found.index + 2)];
      while (!rest.includes('*/') && next < physical.length) rest = spliced();
      if (!rest.includes('*/')) unclosed(first);
      rest = rest.includes('*/') ? rest.slice(rest.indexOf('*/') + 2) : '';
    }
    joined.push({ ...first, text: done + rest });
  }
  return joined;
}

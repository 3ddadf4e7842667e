/** Where top-level declarations can be added to a module, with the indentation, semicolons and marks that they need there. */
import { linesOf } from '../../../languages/haskell/dialect/code.ts';
import { isLiterate, unlit } from '../../../languages/haskell/dialect/literate.ts';
import { parseHeader } from '../../../languages/haskell/syntax/header.ts';
import { Tokens } from '../../../languages/haskell/syntax/layout.ts';
import type { Token } from '../../../languages/haskell/syntax/lexer.ts';
import type { Module } from '../../../languages/haskell/syntax/tree.ts';
import type { Edit, Place } from '../../../report.ts';
import { isAtOrBefore, linesAbove, linesBefore, paragraphBefore, splitLines } from '../../writing/lines.ts';

/** The edit that adds declarations, each of one line, at a certain place. */
export type Placement = (declarations: readonly string[]) => Edit;

/** An import or a top-level declaration. */
interface Item {
  readonly first: Token;
  readonly last: Token;
}

export class Layout {
  readonly #lines: readonly string[];
  /** The same lines, but blank where they have prose, a directive or a pragma of the whole file. */
  readonly #code: readonly string[];
  readonly #isLiterate: boolean;
  readonly #tokens: readonly Token[];
  readonly #items: readonly Item[];
  /** The brace that ends the module's body, if that has explicit ones. */
  readonly #brace: Token | undefined;

  constructor({ tokens: all, dialect }: Module, path: string, text: string) {
    this.#lines = splitLines(text);
    this.#isLiterate = isLiterate(path);
    this.#code = (this.#isLiterate ? unlit(path, linesOf(text), []) : linesOf(text)).map((line) =>
      /^#|^\s*\{-#\s*(?:LANGUAGE|OPTIONS)/i.test(line.text) ? '' : line.text,
    );
    this.#tokens = all.slice(0, -1);
    const tokens = new Tokens(all, dialect);
    parseHeader(tokens);
    this.#brace = tokens.at('{') ? this.#tokens.at(-1) : undefined;
    this.#items = tokens
      .topLevel(() => (tokens.next(), tokens.skipItem()))
      .map(({ tokens: own }) => ({ first: own[0], last: own[own.length - 1] }));
  }

  /** Above the property at `above`, or else at the end of the module. The best come first. */
  places(above: Place | undefined): readonly Placement[] {
    const declarations = this.#items.filter(({ first }) => first.text !== 'import');
    const index = above ? declarations.findLastIndex(({ first }) => isAtOrBefore(first.place, above)) : -1;
    if (index >= 0) return [...this.#before(headOf(declarations, index)), ...this.#atEnd()];
    // A splice or an error at the end may spoil what follows it.
    const last = declarations.length > 0 ? this.#before(headOf(declarations, declarations.length - 1)) : [];
    return [...this.#atEnd(), ...last, ...declarations.slice(0, 1).flatMap((first) => this.#before(first))];
  }

  /** After the last import that is unconditional and ends its line, or else before all items. */
  imports(imports: readonly string[]): readonly Edit[] {
    if (imports.length === 0) return [];
    const mayBeFollowed = ({ first, last: { place } }: Item): boolean =>
      first.text === 'import' &&
      !this.#isConditional(place.line) &&
      /^\s*(?:--|$)/.test(this.#lines[place.end.line - 1].slice(place.end.column - 1));
    const previous = this.#brace ? undefined : this.#items.findLast(mayBeFollowed);
    if (previous)
      return [
        linesBefore(this.#lines, previous.last.place.end.line + 1, this.#aligned(imports, previous.last)),
      ];
    const first = this.#items.at(0);
    return [(first ? this.#before(first) : this.#atEnd())[0](imports)];
  }

  /** Whether the line is between an `#if` and its `#endif`. */
  #isConditional(line: number): boolean {
    const count = (directive: RegExp): number =>
      this.#lines.slice(0, line).filter((each) => directive.test(each)).length;
    return count(/^#\s*if/) > count(/^#\s*endif/);
  }

  #before({ first }: Item): readonly Placement[] {
    const { line, column } = first.place;
    if (this.#brace || !first.startsLine) {
      const gap = first.startsLine ? `\n${this.#margin(first, column)}` : ' ';
      return [
        (declarations) => ({ line, column, text: declarations.map((each) => `${each};${gap}`).join('') }),
      ];
    }
    const previous = this.#tokens[this.#tokens.indexOf(first) - 1]?.place.end.line ?? 0;
    return linesAbove(this.#code, line, previous).map((each) => this.#paragraph(each, first));
  }

  #atEnd(): readonly Placement[] {
    const last = this.#tokens.at(-1);
    if (this.#brace) {
      const { line, column } = this.#brace.place;
      const gap = this.#brace.startsLine ? `\n${this.#margin(this.#brace, column)}` : ' ';
      return [
        (declarations) => ({ line, column, text: declarations.map((each) => `; ${each}${gap}`).join('') }),
      ];
    }
    const afterCode = last ? [last.place.end.line + 1] : [];
    // In a LaTeX script, the end of the file is outside the code.
    const lines = this.#isLiterate && last && !this.#isBird(last) ? afterCode : [Infinity, ...afterCode];
    return lines.map((line) => this.#paragraph(line, last));
  }

  #paragraph(line: number, neighbour: Token | undefined): Placement {
    return (declarations) => paragraphBefore(this.#lines, line, this.#aligned(declarations, neighbour));
  }

  /** In line with the module's items, and marked as code in the way that `neighbour` is. */
  #aligned(declarations: readonly string[], neighbour: Token | undefined): string {
    const indent = this.#items.at(0)?.first.indent ?? (this.#isBird(neighbour) ? 3 : 1);
    return declarations.map((each) => this.#margin(neighbour, indent) + each).join('\n');
  }

  #margin(neighbour: Token | undefined, column: number): string {
    return (this.#isBird(neighbour) ? '>' : '').padEnd(column - 1);
  }

  #isBird(token: Token | undefined): boolean {
    return this.#isLiterate && (!token || this.#lines[token.place.line - 1].startsWith('>'));
  }
}

/** The first of the adjacent items that begin with the same name: a function's signature, or its first equation. */
function headOf(items: readonly Item[], index: number): Item {
  const isSame = index > 0 && items[index - 1].first.text === items[index].first.text;
  return isSame ? headOf(items, index - 1) : items[index];
}

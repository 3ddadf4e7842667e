/** The outline of a `.cabal` file: fields, and sections nested by indentation or by braces. */

/** A field or a section. Its name is in lower case, as Cabal ignores case. */
export type Entry = Field | Section;

export interface Field {
  readonly kind: 'field';
  readonly name: string;
  readonly value: string;
}

export interface Section {
  readonly kind: 'section';
  readonly name: string;
  /** The name of a component, or the condition of an `if`. */
  readonly argument: string;
  readonly entries: readonly Entry[];
}

/** The description cannot be read, or says something that is not covered. */
export class DescriptionError extends Error {}

interface Row {
  readonly number: number;
  readonly indent: number;
  readonly text: string;
  /** It follows a brace on its line. */
  readonly isInline?: boolean;
}

export function parseCabal(source: string): Entry[] {
  const rows = source
    .replace(/^\uFEFF/, '')
    .split(/\r\n?|\n/)
    .map((line, i): Row => ({ number: i + 1, indent: line.search(/\S/), text: line.trim() }))
    .filter(({ text }) => text !== '' && !text.startsWith('--'))
    .reverse();
  const peek = (): Row | undefined => rows.at(-1);

  function putBack(row: Row, rest: string): void {
    const text = rest.trim();
    if (text !== '' && !text.startsWith('--')) rows.push({ ...row, text, isInline: true });
  }

  function accept(brace: string): boolean {
    const row = peek();
    if (!row?.text.startsWith(brace)) return false;
    rows.pop();
    putBack(row, row.text.slice(1));
    return true;
  }

  function unexpected(): never {
    throw new DescriptionError(
      peek() ? `line ${peek()?.number} is no field or section` : 'a brace is not closed',
    );
  }

  function untilBrace(): string {
    const row = rows.pop() ?? unexpected();
    const [text] = /^[^{}]*/.exec(row.text) ?? [''];
    putBack(row, row.text.slice(text.length));
    return text;
  }

  function value(row: Row, first: string): string {
    const parts: string[] = [];
    if (first.startsWith('{') || row.isInline) putBack(row, first);
    else parts.push(first);
    if ((first === '' || first.startsWith('{')) && accept('{')) {
      while (!accept('}')) parts.push(peek()?.text.startsWith('{') ? unexpected() : untilBrace());
    } else if (row.isInline) parts.push(first === '' ? '' : untilBrace());
    else while ((peek()?.indent ?? 0) > row.indent) parts.push(rows.pop()?.text ?? '');
    return parts.join('\n');
  }

  function entry(): Entry {
    const row = peek() as Row;
    const [, written, colon, rest] = /^([\w.'-]+)\s*(:?)\s*(.*)$/.exec(row.text) ?? unexpected();
    const name = written.toLowerCase();
    rows.pop();
    if (colon) return { kind: 'field', name, value: value(row, rest) };
    const [header] = /^(?:(?![{}]|(?<!\S)--).)*/.exec(rest) ?? [''];
    putBack(row, rest.slice(header.length));
    const hasBraces = accept('{');
    const inner = entries(hasBraces ? 0 : row.indent + 1);
    if (hasBraces && !accept('}')) unexpected();
    return { kind: 'section', name, argument: header.trim().replace(/^"(.*)"$/, '$1'), entries: inner };
  }

  function entries(margin: number): Entry[] {
    const found: Entry[] = [];
    for (let row; (row = peek()) && row.indent >= margin && !row.text.startsWith('}');) found.push(entry());
    return found;
  }

  const all = entries(0);
  return peek() ? unexpected() : all;
}

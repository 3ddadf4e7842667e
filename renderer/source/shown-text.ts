/** A theory's text as the user sees it, with `≤` for `\<le>`, and the way back from there to the text as it is written. */
import { SYMBOLS, withScripts, WRITTEN } from './symbols.ts';

export interface ShownText {
  readonly text: string;
  /** The offset in the written text. Null inside a symbol, where no match may begin or end. */
  written(offset: number): number | null;
}

const SPECIAL = new RegExp(`${WRITTEN.source}|[Α-Ω₀-₉]`, 'g');

/**
 * `Σ` and `σ` are different symbols, also to a search that ignores case. So a Greek capital gives way to its mathematical
 * bold form, which has no lower case.
 */
function withoutCase(text: string): string {
  return text.replace(/[Α-Ω]/g, (capital) => String.fromCodePoint(capital.charCodeAt(0) - 0x391 + 0x1d6a8));
}

/** A symbol that has no character is shown by its name, which `unknown` may change. */
export function show(text: string, unknown = (name: string): string => `\\<${name}>`): string {
  return text.replace(SPECIAL, (whole, name: string | undefined) =>
    withoutCase(name === undefined ? withScripts(whole) : (SYMBOLS.get(name) ?? unknown(name))),
  );
}

export function shownText(source: string): ShownText {
  const parts: string[] = [];
  const offsets: (number | null)[] = [];
  let next = 0;
  const copyUpTo = (end: number): void => {
    parts.push(source.slice(next, end));
    while (next < end) offsets.push(next++);
  };
  for (const { 0: symbol, index } of source.matchAll(SPECIAL)) {
    copyUpTo(index);
    const shown = show(symbol);
    parts.push(shown);
    for (let i = 0; i < shown.length; i++) offsets.push(i === 0 ? index : null);
    next += symbol.length;
  }
  copyUpTo(source.length);
  offsets.push(source.length);
  return { text: parts.join(''), written: (offset) => offsets[offset] };
}

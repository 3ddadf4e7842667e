import { elide } from './elision.ts';

/**
 * Breaks a formula into lines of at most `columns` characters, where the brackets are shallowest and, among those
 * places, before an operator. Lines after the first are indented. To keep to `maxLines`, subterms are elided, and if
 * that is not enough the end is cut off.
 */
export function wrap(formula: string, columns: number, maxLines: number): string[] {
  const text = formula.replace(/\s{2,}|[^\S ]/g, ' ').trim();
  let lines: string[] = [];
  for (const fullness of [1, 0.85, 0.7, 0.5]) {
    lines = breakUp(elide(text, fullness * columns * maxLines), columns, maxLines);
    if (lines[lines.length - 1].length <= columns) return lines;
  }
  return lines.map((line) => (line.length > columns ? `${line.slice(0, columns - 1)}…` : line));
}

/** The last line takes all that is left. */
function breakUp(text: string, columns: number, maxLines: number): string[] {
  const lines: string[] = [];
  let rest = text;
  let indent = '';
  while (indent.length + rest.length > columns && lines.length < maxLines - 1) {
    const end = bestBreak(rest, columns - indent.length);
    lines.push(indent + rest.slice(0, end));
    rest = rest.slice(end).trimStart();
    indent = '  ';
  }
  return [...lines, indent + rest];
}

function bestBreak(text: string, room: number): number {
  let best = { index: room, cost: Infinity };
  let depth = 0;
  for (let index = 0; index <= room; index++) {
    const character = text[index];
    if (character === '(' || character === '[' || character === '{') depth++;
    if (character === ')' || character === ']' || character === '}') depth--;
    if (character !== ' ') continue;
    // A line left nearly empty costs as much as two levels of brackets.
    const cost = 1.5 * depth + 3 * (1 - index / room) - strength(text.slice(index + 1));
    if (cost <= best.cost) best = { index, cost };
  }
  return best.index;
}

/** How good it is to start a line with this text. */
function strength(text: string): number {
  if (/^(==>|⟹|:=:|==|=) /.test(text)) return 2.4;
  return /^[^\w\s([]+ /.test(text) ? 0.9 : 0;
}

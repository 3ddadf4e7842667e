/**
 * Breaks a formula into lines of at most `columns` characters, where the brackets are shallowest and, among those
 * places, before an operator. Lines after the first are indented. What exceeds `maxLines` is elided.
 */
export function wrap(text: string, columns: number, maxLines: number): string[] {
  const lines: string[] = [];
  let rest = text.replace(/\s+/g, ' ').trim();
  let indent = '';
  while (indent.length + rest.length > columns) {
    const room = columns - indent.length;
    if (lines.length === maxLines - 1) return [...lines, `${indent}${rest.slice(0, room - 1)}…`];
    const end = bestBreak(rest, room);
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
    if ('([{'.includes(character)) depth++;
    if (')]}'.includes(character)) depth--;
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

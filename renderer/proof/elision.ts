/** Shortens a formula by leaving out whole subterms, so that what remains keeps its shape. */
import type { Formula } from '../../main/api.ts';

export type Range = Formula['marks'][number];

interface Group {
  readonly range: Range;
  readonly inner: Group[];
}

/** Leaving out less than this saves nothing worth the loss. */
const SHORTEST = 5;
/** Brackets, and the literals inside which they do not count. */
const TOKENS = /"(?:[^"\\]|\\.)*"|'[()[\]{}]'|[()[\]{}]/g;

/** What stands between each pair of brackets, by depth. */
function groupsOf(text: string): Group[][] {
  const levels: Group[][] = [];
  const open: { start: number; inner: Group[] }[] = [];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (token.length > 1) continue;
    if ('([{'.includes(token)) {
      open.push({ start: index + 1, inner: [] });
      continue;
    }
    const opened = open.pop();
    if (!opened) continue;
    const group: Group = { range: [opened.start, index], inner: opened.inner };
    open.at(-1)?.inner.push(group);
    (levels[open.length] ??= []).push(group);
  }
  return levels.filter((level) => level.length > 0);
}

/**
 * The ranges to replace by `…`, in order, so that the text has at most `limit` characters if brackets allow that. The
 * deepest subterms go first, and among those the longest. One in which a mark begins or ends is kept.
 */
export function elisionsOf({ text, marks }: Formula, limit: number): Range[] {
  let excess = text.length - limit;
  if (excess <= 0) return [];
  const lengthOf = ({ range }: Group): number => range[1] - range[0];
  const elided = new Set<Group>();
  const outermost = (group: Group): Group[] => (elided.has(group) ? [group] : group.inner.flatMap(outermost));
  for (const group of groupsOf(text)
    .flatMap((level) => level.sort((a, b) => lengthOf(a) - lengthOf(b)))
    .reverse()) {
    if (excess <= 0) break;
    const [start, end] = group.range;
    const isMarked = marks.some(([from, to]) => from < end && to > start && (from >= start || to <= end));
    if (isMarked || lengthOf(group) < SHORTEST) continue;
    for (const inner of outermost(group)) {
      excess += lengthOf(inner) - 1;
      elided.delete(inner);
    }
    excess -= lengthOf(group) - 1;
    elided.add(group);
  }
  return [...elided].map(({ range }) => range).sort(([a], [b]) => a - b);
}

export function elide(text: string, limit: number): string {
  return elisionsOf({ text, marks: [] }, limit).reduceRight(
    (rest, [start, end]) => `${rest.slice(0, start)}…${rest.slice(end)}`,
    text,
  );
}

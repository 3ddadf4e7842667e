/** The formulas and terms that a proof writes out. Whatever cannot be read is left out, as these are only hints. */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Command } from '../syntax/commands.ts';
import { Reader } from '../syntax/reader.ts';
import { SourceError } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import type { Syntax } from '../syntax/tree.ts';
import type { SourceTheory } from './theory.ts';

export interface ProofText {
  readonly claims: readonly { readonly assumptions: readonly Syntax[]; readonly conclusion: Syntax }[];
  readonly terms: readonly Syntax[];
}

const CLAIMS = ['have', 'hence', 'show', 'thus'];
const CHAINS = ['hence', 'thus', 'then', 'with'];
const ASSUMPTIONS = ['assume', 'presume', 'obtain'];
const SPLITS = ['cases', 'case_tac'];

/** Whether a step may hold a formula or a term. This takes no parsing. */
export function isWritten({ keyword, tokens }: Command): boolean {
  const isStated = [...CLAIMS, ...ASSUMPTIONS, 'let'].includes(keyword.text);
  return tokens.some(
    ({ kind, text }) =>
      (isStated && kind === 'quoted') || ['subgoal_tac', 'exI', 'bexI', ...SPLITS].includes(text),
  );
}

/** Undefined where the text has an error, or is not supported. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unsupported || error instanceof SourceError) return undefined;
    throw error;
  }
}

export function proofTextOf(theory: SourceTheory, steps: readonly Command[]): ProofText {
  const [claims, terms]: [ProofText['claims'][number][], Syntax[]] = [[], []];
  /** The assumptions of each block that is open. */
  const blocks: Syntax[][] = [[]];
  const abbreviations = new Map<string, Syntax>();
  const parse = (token: Token | undefined): Syntax[] =>
    (token && token.kind !== 'symbol' && ifReadable(() => [expanded(theory.parse(token), abbreviations)])) ||
    [];
  /** The facts of the latest statement in this block, and those that the next one is to follow from. */
  let [latest, chained]: (readonly Syntax[])[] = [[], []];
  const outer: (readonly Syntax[])[] = [];

  for (const step of steps) {
    const { keyword, tokens } = step;
    const word = keyword.text;
    if (CHAINS.includes(word)) chained = latest;
    if (word === 'proof' || word === '{') {
      blocks.push([]);
      outer.push(latest);
    } else if ((word === 'qed' || word === '}') && blocks.length > 1) {
      blocks.pop();
      latest = outer.pop() ?? [];
    } else if (word === 'next' || word === 'case') {
      if (word === 'next') blocks[blocks.length - 1] = [];
      latest = [];
    } else if (word === 'let') {
      for (const [name, token] of definitionsIn(tokens))
        for (const value of parse(token)) {
          abbreviations.set(name, value);
          terms.push(value);
        }
    } else if (CLAIMS.includes(word) || ASSUMPTIONS.includes(word)) {
      const [stated, premises] = (ifReadable(() => formulasIn(step)) ?? [[], []]).map((some) =>
        some.flatMap(parse),
      );
      const assumptions = [...new Set([...blocks.flat(), ...chained, ...premises])];
      if (CLAIMS.includes(word)) claims.push(...stated.map((conclusion) => ({ assumptions, conclusion })));
      else blocks[blocks.length - 1].push(...stated);
      [latest, chained] = [premises.length > 0 ? [] : stated, []];
    }
    for (const [i, { text }] of tokens.entries()) {
      if (text === 'subgoal_tac')
        claims.push(...parse(tokens[i + 1]).map((conclusion) => ({ assumptions: [], conclusion })));
      if (SPLITS.includes(text) && tokens[i + 1]?.kind === 'quoted') terms.push(...parse(tokens[i + 1]));
      if (text === 'exI' || text === 'bexI') terms.push(...parse(witnessAt(tokens, i)));
    }
  }
  return { claims, terms };
}

/** The formulas that a step states, and those after its `if`. Labels, variables and patterns are passed over. */
function formulasIn(step: Command): readonly [readonly Token[], readonly Token[]] {
  const reader = new Reader(step);
  const parts: [Token[], Token[]] = [[], []];
  const start =
    step.keyword.text === 'obtain' ? step.tokens.findIndex(({ text }) => text === 'where') + 1 : 0;
  let into = parts[0];
  while (!reader.atEnd && !reader.sees('for')) {
    const token = reader.peek() as Token;
    if (reader.bracketed('(') ?? reader.bracketed('[')) continue;
    if (reader.sees('if')) into = parts[1];
    if (token.kind === 'quoted' && step.tokens.indexOf(token) >= start && !reader.sees(':', 1))
      into.push(token);
    if (!reader.accept(token.text)) reader.item('a formula');
  }
  return parts;
}

/** `?x = "t" and ?y = "u"` */
function definitionsIn(tokens: readonly Token[]): readonly (readonly [string, Token])[] {
  return tokens.flatMap(({ kind, text }, i) =>
    kind === 'symbol' && text === '=' && i > 0 && tokens[i + 1]
      ? [[`?${tokens[i - 1].text.replace('?', '')}`, tokens[i + 1]] as const]
      : [],
  );
}

/** The value in `exI[of _ t]`, `exI[where x = t]` or `rule_tac x = t in exI`, given the place of `exI`. */
function witnessAt(tokens: readonly Token[], i: number): Token | undefined {
  if (tokens[i - 1]?.text === 'in') return tokens[i - 2];
  return tokens[i + 1]?.text === '[' ? tokens[i + (tokens[i + 2]?.text === 'of' ? 4 : 5)] : undefined;
}

/** A term with the values of its abbreviations, such as `?x`. */
function expanded(syntax: Syntax, values: ReadonlyMap<string, Syntax>): Syntax {
  const inner = (part: Syntax): Syntax => expanded(part, values);
  switch (syntax.kind) {
    case 'name':
      return values.get(syntax.name) ?? syntax;
    case 'application':
      return { ...syntax, fn: inner(syntax.fn), arg: inner(syntax.arg) };
    case 'lambda':
      return { ...syntax, body: inner(syntax.body) };
    case 'typed':
      return { ...syntax, term: inner(syntax.term) };
    case 'case': {
      const branches = syntax.branches.map((each) => ({ ...each, body: inner(each.body) }));
      return { ...syntax, subject: inner(syntax.subject), branches };
    }
    default:
      return syntax;
  }
}

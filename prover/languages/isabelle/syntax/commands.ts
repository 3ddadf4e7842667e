/** Cuts a theory into commands, each with the proof that follows it. As in Isabelle, a keyword always begins one. */
import {
  CLOSERS,
  DOCUMENTS,
  isAside,
  isCommand,
  isHarmless,
  misspelt,
  OPENERS,
  PARTS,
  PROOF_STEPS,
  RETIRED,
  SINCE_2000,
} from './keywords.ts';
import type { Token } from './tokens.ts';

export interface Command {
  readonly keyword: Token;
  readonly tokens: readonly Token[];
  /** The steps of its proof. They are read for hints, and never believed. */
  readonly proof: readonly Command[];
}

/** Words that are followed by a name, which may then be spelt like a keyword. */
const BEFORE_NAMES = new Set(
  `and = + | : :: , ( for consts constdefs definition abbreviation fun function primrec inductive inductive_set datatype
  notation no_notation`.split(/\s+/),
);

const WITH_BARE_NAMES = new RegExp(
  `^(?:${String.raw`\w*datatype type_synonym typedecl typedef record hide_\w+ lemma theorem corollary proposition locale class
    context experiment bundle instantiation overloading \w*interpretation sublocale axiomatization`.replace(
    /\s+/g,
    '|',
  )})$`,
);

/** Cuts tokens into commands. `declared` has the keywords that the user's theories add, with their kinds. */
export function commandsOf(
  tokens: readonly Token[],
  isOld: boolean,
  declared: ReadonlyMap<string, string>,
): readonly Command[] {
  const commands: { keyword: Token; tokens: Token[]; proof: Command[] }[] = [];
  let current: (typeof commands)[number] | undefined;
  let owner: typeof current;
  let depth = 0;

  function begins(token: Token, i: number): boolean {
    const { kind, text } = token;
    if (!current || text === '\\<proof>') return kind !== 'quoted';
    if (kind === 'symbol')
      return depth === 0 && ['.', '..', '{', '}'].includes(text) && !isDeclaring(current.keyword);
    if (kind !== 'name' || PARTS.has(text) || (isOld && SINCE_2000.has(text))) return false;
    if (!isCommand(text) && !declared.has(text)) return depth === 0 && beginsUnknown(current, tokens, i);
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    const isRetired = !isOld && RETIRED.has(text) && !declared.has(text);
    // An unfinished command, or a bracket that is not closed, must not take the next one with it.
    const leads = isAtMargin(token) || (beginsLine(token, before) && !isRetired && !isOld);
    // In a proof, a plus repeats the method before it.
    const repeats = before.text === '+' && PROOF_STEPS.has(current.keyword.text);
    const isCited = takesFacts(current.keyword.text) && !leads;
    const isDue = before.kind === 'name' && PARTS.has(before.text) && before.text !== 'begin';
    const isName =
      (before.kind !== 'quoted' && BEFORE_NAMES.has(before.text) && !leads && !repeats) ||
      (after?.text === '::' && (isRetired || isOld || !leads)) ||
      (isRetired && (after?.text === ':' || isCited || isDue || continues(current, token)));
    return !isName && (depth === 0 || leads);
  }

  for (const [i, token] of tokens.entries()) {
    if (token.kind === 'symbol' && token.text === ';' && depth === 0) continue;
    // A tag such as `%invisible` is for the printed document.
    if (
      current?.tokens.length === 0 &&
      [token, tokens[i - 1]].some(({ kind, text }) => kind === 'symbol' && text === '%')
    )
      continue;
    if (!begins(token, i)) {
      current?.tokens.push(token);
      if (token.kind === 'symbol' && '([)]'.includes(token.text))
        depth = Math.max(0, depth + ('(['.includes(token.text) ? 1 : -1));
      continue;
    }
    [current, depth] = [{ keyword: token, tokens: [], proof: [] }, 0];
    const kind = declared.get(token.text) ?? '';
    const isStep = PROOF_STEPS.has(token.text) || token.kind === 'symbol' || /^(?:prf|qed)/.test(kind);
    if (owner && isStep) owner.proof.push(current);
    else commands.push(current);
    if (!isStep && !isAside(token.text) && !/^(?:diag|document)/.test(kind)) owner = current;
  }
  return commands;
}

/** The last step of a proof that has been begun, and neither finished nor given up. */
export function unfinishedStepOf({ keyword, proof }: Command): Command | undefined {
  if (keyword.text === 'notepad') return undefined;
  let goals = 1;
  for (const step of proof) {
    const word = step.keyword.text;
    goals += Number(OPENERS.has(word)) - Number(CLOSERS.has(word));
    const isUnknown = step.keyword.kind === 'name' && !PROOF_STEPS.has(word);
    if (goals === 0 || word === 'oops' || isUnknown || step.tokens.some(({ unclosed }) => unclosed))
      return undefined;
  }
  return proof.at(-1);
}

/**
 * Whether a word that is no keyword starts a command anyway. It may be a misspelt keyword, and what that was to define
 * must not be overlooked. The signs are that nothing more is expected there, or that its line looks like a definition.
 */
function beginsUnknown({ keyword, tokens: own }: Command, tokens: readonly Token[], i: number): boolean {
  const [before, token, first, second] = tokens.slice(i - 1, i + 3);
  const word = keyword.text;
  const takesMethod = ['by', 'qed', 'apply', 'proof'].includes(word);
  if (CLOSERS.has(word) && !takesMethod) return true;
  if (before.kind === 'name' && before.text === 'begin') return true;
  if (DOCUMENTS.has(word) && ['quoted', 'verbatim'].includes(before.kind)) return true;
  // Two words of `code_reflect` are `datatypes` and `functions`.
  if (own.length === 0 || word === 'code_reflect') return false;
  const mayEnd = takesMethod || isHarmless(word) || before.kind === 'quoted';
  const isHeading =
    first?.kind === 'name' && !PARTS.has(first.text) && ['::', 'where'].includes(second?.text);
  const isType = [first, second].some((each) => each?.kind === 'variable') || second?.text === '=';
  const isDue = before.kind !== 'quoted' && (PARTS.has(before.text) || BEFORE_NAMES.has(before.text));
  const isTypo =
    !isDue && first?.kind !== 'symbol' && !/[\d']$/.test(token.text) && misspelt(token.text) !== undefined;
  if (isTypo && isHeading && (takesMethod || !PROOF_STEPS.has(word))) return true;
  if (!beginsLine(token, before)) return false;
  if (
    isTypo &&
    mayEnd &&
    !word.endsWith('datatype') &&
    (isType || first?.kind === 'quoted' || second?.text === ':')
  )
    return true;
  return (
    (mayEnd && isHeading) ||
    (takesMethod &&
      (isType ||
        first?.text === '::' ||
        first?.kind === 'quoted' ||
        (isAtMargin(token) && CLOSERS.has(word))))
  );
}

function takesFacts(word: string): boolean {
  return ['using', 'unfolding', 'note', 'from', 'with', 'supply', 'lemmas'].includes(word);
}

function isAtMargin({ source, start }: Token): boolean {
  return /^[\n\r]?$/.test(source.text[start - 1] ?? '');
}

export function beginsLine({ source, start }: Token, before: Token): boolean {
  return /[\n\r]/.test(source.text.slice(before.end, start));
}

/** Whether a word stands among the bare names of a command: on its line or further in, and before any `begin`. */
function continues({ keyword, tokens }: Command, token: Token): boolean {
  const { text } = keyword.source;
  const column = ({ start }: Token): number => start - text.lastIndexOf('\n', start);
  return (
    WITH_BARE_NAMES.test(keyword.text) && tokens.at(-1)?.text !== 'begin' && column(token) > column(keyword)
  );
}

/** Braces in these are sorts. */
function isDeclaring({ text }: Token): boolean {
  return /^(?:\w*datatype|consts|class|instance|instantiation|typedef|typedecl|record|default_sort)$/.test(
    text,
  );
}

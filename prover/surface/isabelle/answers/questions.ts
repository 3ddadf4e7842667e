/** The commands that ask something: `term`, `value`, `thm`, `inductive_cases` and `fun_cases`. */
import type { SourceTheory } from '../../../languages/isabelle/commands/theory.ts';
import type { Command } from '../../../languages/isabelle/syntax/commands.ts';
import type { Reader } from '../../../languages/isabelle/syntax/reader.ts';
import { SourceError, type Span } from '../../../languages/isabelle/syntax/source.ts';
import type { Token } from '../../../languages/isabelle/syntax/tokens.ts';
import { headAndArgs, type Typed } from '../../../languages/isabelle/entities.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import { arityOf } from './calls.ts';
import type { Fact, Facts } from './facts.ts';
import { functionInversion } from './functions.ts';
import { asRule, type Phrase, rule } from './phrases.ts';
import { showPhrase, showRule } from './printing.ts';
import { type AnswerContext, valueOf, withType } from './values.ts';

export interface Question {
  readonly span: Span;
  /** Throws `Unsupported` where there is none. */
  readonly answer: (means: AnswerContext) => string;
}

export interface QuestionContext {
  readonly theory: SourceTheory;
  readonly facts: Facts;
  /** The command in whose proof the question stands, if any. */
  readonly owner: Command | undefined;
}

export type Asker = (reader: Reader, context: QuestionContext) => readonly Question[];

export const ASKERS: ReadonlyMap<string, Asker> = new Map<string, Asker>([
  ['term', (reader, context) => aboutTerm(reader, context, (term) => withType(showPhrase(term), term))],
  ['value', (reader, context) => aboutTerm(reader, context, valueOf)],
  ['thm', aboutFacts],
  ['inductive_cases', (reader, context) => aboutCases(reader, context, invertPredicate)],
  ['fun_cases', (reader, context) => aboutCases(reader, context, invertFunction)],
]);

/**
 * The question of `term` or `value`. There is none if it has a variable that the surrounding proof mentions, whose
 * type, and perhaps value, is not known here.
 */
function aboutTerm(
  reader: Reader,
  { theory, owner }: QuestionContext,
  answer: (term: Typed, means: AnswerContext) => string,
): readonly Question[] {
  reader.bracketed('[');
  reader.bracketed('(');
  const typing = theory.typing();
  const term = typing.term(theory.parse(reader.item('a term')));
  typing.generalise([term.type]);
  const tokens = owner ? [owner, ...owner.proof].flatMap((each) => each.tokens) : [];
  const words = new Set(tokens.flatMap(({ text }) => text.split(/[^\p{L}\d_'⇩]+|λ/u)));
  const isLocal = owner && [...typing.free.keys()].some((name) => name.startsWith('?') || words.has(name));
  return isLocal ? [] : [{ span: reader.span, answer: (means) => answer(term, means) }];
}

/** The questions of `thm`, one for each name, so that an unknown name does not spoil the others. */
function aboutFacts(reader: Reader, { facts }: QuestionContext): readonly Question[] {
  const questions: Question[] = [];
  reader.bracketed('(');
  do {
    const name = reader.item('the name of a theorem');
    const selection = reader.bracketed('(');
    const ranges = selection && rangesOf(selection, name);
    const remark = reader.bracketed('[') ? '\nIts attributes have not been applied.' : '';
    const fact = facts.find(name.text);
    const answer = (): string => {
      if (!fact) throw new Unsupported(`no rule or lemma called ${name.text} is known here`);
      return listing(name.text, fact(), ranges) + remark;
    };
    questions.push({ span: fact ? reader.span : name, answer });
  } while (!reader.atEnd);
  return questions;
}

type Range = readonly [first: number, last: number | undefined];

/** `1, 3-4, 6-` */
function rangesOf(tokens: readonly Token[], name: Token): readonly Range[] {
  return tokens
    .map(({ text }) => text)
    .join(' ')
    .split(',')
    .map((part) => {
      const [, first, dash, last] = /^ ?(\d+)( -)?(?: (?<=- )(\d+))? ?$/.exec(part) ?? [];
      if (!first) throw new SourceError('expected numbers such as (2) or (1-3) after this', name);
      return [Number(first), dash && !last ? undefined : Number(last ?? first)];
    });
}

function listing(name: string, rules: readonly Phrase[], ranges: readonly Range[] | undefined): string {
  const count = rules.length;
  if (ranges?.some(([first, last = count]) => first < 1 || first > last || last > count))
    throw new Unsupported(
      count === 1 ? `${name} is a single rule` : `the rules of ${name} are numbered from 1 to ${count}`,
    );
  if (count === 0) return `${name} has no rules`;
  const entries = rules.map((each, i) => {
    const { premises, conclusion } = asRule(each);
    const text = showRule(rule(premises, conclusion));
    const label = count === 1 ? name : `${name}(${i + 1})`;
    return text.includes('\n') ? `${label}:\n${text.replace(/^/gm, '  ')}` : `${label}: ${text}`;
  });
  return (ranges?.flatMap(([first, last]) => entries.slice(first - 1, last)) ?? entries).join('\n');
}

/** `name: "A" "B" and name: "C"` */
function aboutCases(
  reader: Reader,
  { theory, facts }: QuestionContext,
  invert: (given: Typed, facts: Facts) => () => Phrase,
): readonly Question[] {
  return reader.separated('and', () => {
    const name = reader.label()?.text;
    const rules = reader.items('a formula').map((token) => {
      const typing = theory.typing();
      const given = typing.formula(theory.parse(token));
      typing.generalise();
      return invert(given, facts);
    });
    const fact: Fact = () => rules.map((make) => make());
    facts.add(name, fact);
    return {
      span: reader.span,
      answer: () => listing(name ?? reader.command.keyword.text, fact(), undefined),
    };
  });
}

function operandsOf(label: string, term: Typed): readonly Typed[] {
  const [head, args] = headAndArgs(term);
  return head.kind === 'constant' && head.entity.name === `Main.${label}` ? args : [];
}

function invertPredicate(given: Typed, facts: Facts): () => Phrase {
  const [head] = headAndArgs(operandsOf('member', given)[1] ?? given);
  const inverted = head.kind === 'constant' ? facts.inductivesOf(head.entity)?.inversion(given) : undefined;
  if (!inverted) throw new SourceError('this is not about an inductive predicate or set', given.span);
  return () => inverted;
}

function invertFunction(given: Typed): () => Phrase {
  const [[left, right], [denied]] = [
    [...operandsOf('eq', given), ...operandsOf('iff', given)],
    operandsOf('Not', given),
  ];
  const [head, args] = headAndArgs(left ?? denied ?? given);
  if (
    head.kind !== 'constant' ||
    head.entity.meaning.kind !== 'function' ||
    args.length !== arityOf(head.entity)
  )
    throw new SourceError('expected an equation such as “f x = y”, where equations define f', given.span);
  return () => functionInversion(given, head.entity, args, right ?? !denied);
}

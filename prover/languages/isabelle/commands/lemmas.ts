/** Statements, short and long. */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Scope } from '../scope.ts';
import type { StatedAxiom } from '../structures/frames.ts';
import { joined } from '../structures/typed-terms.ts';
import type { Command } from '../syntax/commands.ts';
import { isCommand, PARTS } from '../syntax/keywords.ts';
import type { Reader } from '../syntax/reader.ts';
import { between, placeOf, type Span, textOf } from '../syntax/source.ts';
import { contentOf, type Token } from '../syntax/tokens.ts';
import { spineOf, type Syntax } from '../syntax/tree.ts';
import type { Typing } from '../typing.ts';
import type { Local, Sorts, Typed } from '../entities.ts';
import { hintsIn, type ProofHints } from './hints.ts';
import type { Heading, SourceTheory } from './theory.ts';

export interface Lemma {
  readonly span: Span;
  readonly formula: Typed;
  /** The type classes that its type variables may be constrained by. */
  readonly classes: readonly string[];
  /** Those that they are sure to be in. */
  readonly sorts: () => Sorts;
  /** Where its classes are declared. */
  readonly scope: Scope;
  /** Those that were stated before it. */
  readonly axioms: readonly StatedAxiom[];
  readonly hints: ProofHints;
}

type Variable = Omit<Heading, 'mixfix'>;

const LONG_FORM = ['fixes', 'assumes', 'defines', 'shows', 'obtains', 'includes', 'notes', 'constrains'];

/** Whether a variable or a formula comes next, and not the next part of a statement. */
function seesMore(reader: Reader, ahead = 0): boolean {
  return reader.seesItem(ahead) && !LONG_FORM.some((word) => reader.sees(word, ahead));
}

/** Reads `x y :: T and z (mixfix)`. */
export function readHeadings(theory: SourceTheory, reader: Reader): readonly Heading[] {
  return reader
    .separated('and', () => {
      const names: Token[] = [];
      while (seesMore(reader, 1)) names.push(reader.item('a variable'));
      const last = theory.heading(reader);
      return [...names.map((name) => ({ name, type: last.type, mixfix: undefined })), last];
    })
    .flat();
}

/** Reads `x y :: T and z`. */
export function readVariables(theory: SourceTheory, reader: Reader): readonly Variable[] {
  const headings = readHeadings(theory, reader);
  const notated = headings.find(({ mixfix }) => mixfix);
  if (notated) throw new Unsupported('notation for a variable is not supported here', placeOf(notated.name));
  return headings;
}

/**
 * Reads variables, as after `fixes`, and declares them in `typing`. In `x y :: "_ list"`, each variable gets its own
 * type for the `_`.
 */
export function readFixes(theory: SourceTheory, reader: Reader, typing: Typing): readonly string[] {
  return readHeadings(theory, reader).map(({ name, type, mixfix }) => {
    typing.fix(name.text, type && typing.type(type));
    if (mixfix) theory.surroundings.notate(typing.free.get(name.text) as Local, mixfix, name);
    return name.text;
  });
}

/** Reads `name: "A" "B" and "C"`, and skips any `(is …)` patterns. */
export function readPropositions(theory: SourceTheory, reader: Reader): readonly Syntax[] {
  return reader
    .separated('and', () => {
      const found: Syntax[] = [];
      reader.label();
      do {
        found.push(theory.parse(reader.item('a formula')));
        if (reader.sees('is', 1)) reader.bracketed('(');
      } while (seesMore(reader) && !reader.sees(':', 1));
      return found;
    })
    .flat();
}

/**
 * A lemma's name, if it has one, and its statement on one line. Both come from its tokens, so an unsupported lemma has
 * them too.
 */
export function summaryOf({ tokens }: Command): { readonly name: string | undefined; readonly text: string } {
  const start =
    tokens[0]?.text === '(' && tokens[1]?.text === 'in'
      ? tokens.findIndex(({ text }) => text === ')') + 1
      : 0;
  const isNamed = [':', '['].includes(tokens[start + 1]?.text) && tokens[start].kind !== 'symbol';
  const [premises, conclusions]: [string[], string[]] = [[], []];
  let [into, depth]: [string[], number] = [conclusions, 0];
  for (const [i, token] of tokens.entries()) {
    const { kind, text } = token;
    if (kind === 'name' && text === 'obtains') {
      conclusions.push(onOneLine(between(token, tokens.at(-1) as Token)));
      break;
    }
    if (kind === 'symbol') depth += Number('(['.includes(text)) - Number(')]'.includes(text));
    if (kind === 'name' && ['assumes', 'if', 'defines'].includes(text)) into = premises;
    else if (kind === 'name' && text === 'shows') into = conclusions;
    else if (kind === 'name' && ['fixes', 'for', 'constrains', 'notes', 'includes'].includes(text)) into = [];
    else if (kind !== 'symbol' && depth === 0 && isFormula(token, tokens[i + 1]))
      into.push(onOneLine(contentOf(token)));
  }
  const given =
    premises.length > 1 ? `⟦${premises.join('; ')}⟧ ⟹ ` : premises.map((each) => `${each} ⟹ `).join('');
  return { name: isNamed ? tokens[start].text : undefined, text: given + conclusions.join(' and ') };
}

export function onOneLine(span: Span): string {
  return textOf(span).trim().replace(/\s+/g, ' ');
}

/** Whether the token is a formula and no label. A formula of one word needs no quotes. */
function isFormula({ kind, text }: Token, next: Token | undefined): boolean {
  if (kind === 'quoted') return next?.text !== ':';
  return kind === 'name' && !isCommand(text) && !PARTS.has(text) && ![':', '['].includes(next?.text ?? '');
}

export function readLemma(theory: SourceTheory, reader: Reader): Lemma {
  const { span } = reader;
  const { scope } = theory;
  const typing = theory.typing();
  const join = (name: string, parts: readonly Syntax[]): Syntax =>
    parts.reduceRight((rest, part) => theory.builtin(name, [part, rest], span));
  const premises: Syntax[] = [];
  const conclusions: Syntax[] = [];
  if (!reader.command.tokens.some(({ kind, text }) => kind === 'name' && LONG_FORM.includes(text))) {
    conclusions.push(...readPropositions(theory, reader));
    if (reader.accept('if')) premises.push(...readPropositions(theory, reader));
    if (reader.accept('for')) readFixes(theory, reader, typing);
  } else reader.label();
  while (conclusions.length === 0) {
    if (reader.accept('fixes')) {
      const hidden = readFixes(theory, reader, typing).find(
        (name) => scope.constant(name) ?? scope.doubt(name),
      );
      if (hidden && premises.length > 0)
        throw new Unsupported(`${hidden} is a constant until it is fixed; put “fixes” first`, placeOf(span));
    } else if (reader.accept('assumes')) premises.push(...readPropositions(theory, reader));
    else if (reader.accept('defines'))
      premises.push(...readPropositions(theory, reader).map((each) => forAllArguments(theory, typing, each)));
    else if (reader.accept('shows')) conclusions.push(...readPropositions(theory, reader));
    else if (reader.accept('obtains'))
      conclusions.push(
        join(
          'disj',
          reader.separated('|', () => readExistence(theory, reader)),
        ),
      );
    else if (LONG_FORM.some((word) => reader.sees(word)))
      throw new Unsupported('this part of a statement is not supported', placeOf(reader.peek() as Span));
    else reader.fail('“shows”');
  }
  const stated = typing.formula(join('imp', [...premises, join('conj', conclusions)]));
  const schematic = [...typing.free.keys()].find((name) => name.startsWith('?'));
  if (schematic) throw new Unsupported(`the schematic variable ${schematic} is not supported`, placeOf(span));
  if (typing.free.has('thesis') && reader.command.tokens.some(({ text }) => text === 'obtains'))
    throw new Unsupported('“thesis” has a meaning of its own beside “obtains”', placeOf(span));
  typing.generalise();
  const { assumptions } = theory.surroundings;
  const formula = joined(scope, 'imp', [...assumptions, stated]);
  const { axioms } = scope.structures;
  return {
    span,
    formula,
    classes: [...typing.classes],
    sorts: typing.sorts(),
    scope,
    axioms,
    hints: hintsIn(theory, reader.command),
  };
}

/**
 * Quantifies an equation over its arguments: `f x ≡ t` defines `f` at every `x`. Another `x` in the statement has the
 * same type.
 */
function forAllArguments(theory: SourceTheory, typing: Typing, equation: Syntax): Syntax {
  const { span } = equation;
  const [, [left = equation]] = spineOf(equation);
  typing.part(left);
  return spineOf(left)[1].reduceRight(
    (body, pattern) => theory.builtin('all', [{ kind: 'lambda', pattern, body, span }], span),
    equation,
  );
}

/** `(name) x y where "A" and "B"` */
function readExistence(theory: SourceTheory, reader: Reader): Syntax {
  const { span } = reader;
  reader.bracketed('(');
  let ahead = 0;
  while (reader.peek(ahead) && !reader.sees('|', ahead) && !reader.sees('where', ahead)) ahead++;
  const variables = ahead > 0 && reader.sees('where', ahead) ? readVariables(theory, reader) : [];
  reader.accept('where');
  const body = readPropositions(theory, reader).reduceRight((rest, part) =>
    theory.builtin('conj', [part, rest], span),
  );
  return quantified(theory, 'Ex', variables, body);
}

export function quantified(
  theory: SourceTheory,
  binder: 'all' | 'Ex',
  variables: readonly Variable[],
  body: Syntax,
): Syntax {
  const { span } = body;
  return variables.reduceRight<Syntax>((inner, { name, type }) => {
    const term: Syntax = { kind: 'name', name: name.text, span };
    return theory.builtin(
      binder,
      [{ kind: 'lambda', pattern: type ? { kind: 'typed', term, type, span } : term, body: inner, span }],
      span,
    );
  }, body);
}

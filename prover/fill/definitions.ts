/** What the user's commands tell of a constant: the names of its facts, and how the simplifier treats its equations. */

import {
  type Entity,
  type Equation,
  headAndArgs,
  type Recursion,
  type Typed,
} from '../languages/isabelle/entities.ts';
import { isBuiltIn } from '../languages/isabelle/library/built-in.ts';
import type { Command } from '../languages/isabelle/syntax/commands.ts';
import { type Span, textOf } from '../languages/isabelle/syntax/source.ts';
import { type Constants, definitionOf, tupleWidthsOf } from '../languages/isabelle/translate/constants.ts';
import { logicType, NAT } from '../languages/isabelle/translate/types.ts';
import { within } from '../languages/isabelle/typing.ts';
import { headName, subterms, type Term } from '../trusted/logic/terms.ts';
import { BY_SUCCESSORS, RULE_NAMES } from './main-constants.ts';

export const isOfMain = ({ name }: Pick<Entity, 'name'>): boolean => name.startsWith('Main.');

export function commandAt({ source, start }: Span, commands: readonly Command[]): Command | undefined {
  return commands.findLast(({ keyword }) => keyword.source === source && keyword.start <= start);
}

export class Definitions {
  readonly constants: Constants;
  readonly #commands = new Map<Entity, Command>();
  readonly #ranks: ReadonlyMap<Entity, number>;
  /** The `function` commands that have been passed and have no `termination` so far. */
  #unterminated: Command[] = [];

  /** `commands` are those of all the theories, in order. */
  constructor(constants: Constants, commands: readonly Command[]) {
    this.constants = constants;
    this.#ranks = new Map([...constants.entities.values()].map((entity, i) => [entity, i]));
    for (const entity of constants.entities.values()) {
      const command = isOfMain(entity) ? undefined : commandAt(entity.span, commands);
      if (command) this.#commands.set(entity, command);
    }
  }

  /** The constant at the head of a term. `f_dom` counts as `f`. */
  entityOf(term: Term): Entity | undefined {
    const name = headName(term)?.replace(/^domain /, '') ?? '';
    return this.constants.instances.get(name)?.entity ?? this.constants.entities.get(name.split('@')[0]);
  }

  /** Takes note of the next command of the theory. */
  pass(command: Command): void {
    const { keyword, tokens, proof } = command;
    if (keyword.text === 'function') this.#unterminated.push(command);
    if (keyword.text !== 'termination' || proof.at(-1)?.keyword.text === 'oops') return;
    const isMeant = (each: Command): boolean =>
      tokens.length === 0 ||
      [...this.#commands].some(([{ label }, own]) => own === each && label === tokens[0].text);
    const meant = this.#unterminated.findLast(isMeant);
    this.#unterminated = this.#unterminated.filter((each) => each !== meant);
  }

  /** Whether a function has only the facts of a partial one, after the commands that have been passed. */
  isPartial(entity: Entity): boolean {
    return this.#unterminated.includes(this.#commands.get(entity) as Command);
  }

  /** Later definitions rank higher. */
  rankOf(entity: Entity): number {
    return this.#ranks.get(entity) ?? 0;
  }

  /** The keyword that defines one of the user's constants. */
  keywordOf(entity: Entity): string | undefined {
    return this.#commands.get(entity)?.keyword.text;
  }

  /** Whether a constant is one that only some construct of Isabelle's can write, such as a record's constructor. */
  isForeign(term: Term): boolean {
    const entity = this.entityOf(term);
    const keyword = entity && !isOfMain(entity) ? this.keywordOf(entity) : 'datatype';
    return entity?.meaning.kind === 'constructor' && keyword !== 'datatype';
  }

  /** What a function's facts are called by here. A locale's function has the locale's name before its own. */
  factStemOf(entity: Entity): string {
    return entity.implements ? entity.name.replace(/^.*\./, '') : entity.label.replace(/^.*\./, '');
  }

  hasOption(entity: Entity, option: string): boolean {
    return this.#commands.get(entity)?.tokens.some(({ text }) => text === option) ?? false;
  }

  /** The `name` of the `name [attributes]:` before an equation or a rule. */
  labelAt(entity: Entity, { start }: Span): string | undefined {
    const tokens = this.#commands.get(entity)?.tokens ?? [];
    const colon = tokens.findLastIndex((token) => token.start <= start) - 1;
    if (isBuiltIn(entity.span) || tokens[colon]?.text !== ':') return undefined;
    const open = tokens.findLastIndex(({ text }, i) => i < colon && text === '[');
    const name = tokens[(tokens[colon - 1].text === ']' ? open : colon) - 1];
    return name.kind === 'symbol' || name.text === 'where' ? undefined : name.text;
  }

  /** What the facts of a group of functions or predicates are called by: `even_odd` in `even_odd.induct`. */
  stemOf(entity: Entity): string {
    return this.#groupOf(entity)
      .map(({ label }) => label)
      .join('_');
  }

  /** The rules of a predicate's group in the order of the source, each with the name of its case and its fact. */
  rulesOf(entity: Entity): readonly { readonly rule: Typed; readonly name: string; readonly fact: string }[] {
    const stem = this.stemOf(entity);
    return this.#groupOf(entity)
      .flatMap(definitionOf)
      .toSorted((a, b) => a.span.start - b.span.start)
      .map((rule, i) => {
        const label = isOfMain(entity) ? RULE_NAMES.get(entity.label)?.[i] : this.labelAt(entity, rule.span);
        return {
          rule,
          name: label ?? `${i + 1}`,
          fact: label ? `${stem}.${label}` : `${stem}.intros(${i + 1})`,
        };
      });
  }

  /** How many of a predicate's first arguments are its `for` parameters. */
  parametersOf(entity: Entity): number {
    if (isOfMain(entity)) return 1;
    const tokens = this.#commands.get(entity)?.tokens ?? [];
    const indexOf = (word: string): number =>
      tokens.findIndex(({ kind, text }) => kind === 'name' && text === word);
    const fixes = indexOf('for') < 0 ? [] : tokens.slice(indexOf('for') + 1, indexOf('where'));
    return fixes.filter(
      ({ kind, text }, i) => kind === 'name' && text !== 'and' && fixes[i - 1]?.text !== '::',
    ).length;
  }

  /** Whether an equation's right side has a call that the same equation rewrites, so that the simplifier loops. */
  loops(entity: Entity): boolean {
    if (entity.meaning.kind !== 'function' || isOfMain(entity) || this.isPartial(entity)) return false;
    const { equations, sequential } = entity.meaning;
    // A last equation of variables stands for the constructors that the others have left.
    const isRest = ({ patterns }: Equation, i: number): boolean =>
      sequential && i > 0 && patterns.every(({ kind }) => kind === 'variable');
    return equations
      .filter((each, i) => !isRest(each, i))
      .some(
        ({ conditions, patterns, value }) =>
          conditions.length === 0 &&
          within(value).some((part) => {
            const [head, args] = headAndArgs(part);
            const isCall =
              head.kind === 'constant' && head.entity === entity && args.length === patterns.length;
            return isCall && patterns.every((pattern, i) => fits(pattern, args[i]));
          }),
      );
  }

  /** Whether a function's equations tell the constructors of an argument of the logic's apart. */
  matchesOn(entity: Entity, position: number): boolean {
    if (isOfMain(entity) || entity.meaning.kind !== 'function') return true;
    const isSpread = tupleWidthsOf(entity).some((width) => width > 1);
    return (
      isSpread || entity.meaning.equations.some(({ patterns }) => patterns[position]?.kind !== 'variable')
    );
  }

  /** Whether a call may wait for a number to be `0` or `Suc n`. */
  countsDown(entity: Entity): boolean {
    if (isOfMain(entity)) return BY_SUCCESSORS.includes(entity.label);
    const patterns = entity.meaning.kind === 'function' ? (entity.meaning as Recursion).equations : [];
    return patterns
      .flatMap((equation) => equation.patterns.flatMap(within))
      .some(({ kind, type }) => kind !== 'variable' && logicType(type) === NAT);
  }

  /** The user's constants in some terms, and in the definitions of those. */
  reachedFrom(terms: readonly Term[]): readonly Entity[] {
    const parts = terms.flatMap((term) => [...subterms(term)]);
    const found = new Set(parts.flatMap((part) => (part.kind === 'constant' && this.entityOf(part)) || []));
    for (const entity of found)
      for (const part of isOfMain(entity) ? [] : definitionOf(entity).flatMap(within))
        if (part.kind === 'constant') found.add(part.entity);
    return [...found].filter((entity) => !isOfMain(entity));
  }

  #groupOf(entity: Entity): readonly Entity[] {
    return 'group' in entity.meaning ? entity.meaning.group : [entity];
  }
}

function fits(pattern: Typed, term: Typed): boolean {
  if (pattern.kind === 'variable') return true;
  if (pattern.kind === 'application')
    return term.kind === 'application' && fits(pattern.fn, term.fn) && fits(pattern.arg, term.arg);
  return pattern.kind === 'constant' && term.kind === 'constant' && pattern.entity === term.entity;
}

/** The names of the types that some source terms have a `case` on, abbreviations included. */
export function analysedIn(terms: readonly Typed[]): readonly string[] {
  return terms.flatMap(within).flatMap((part) => {
    if (part.kind === 'case') return logicType(part.subject.type).name;
    const isAbbreviation = part.kind === 'constant' && part.entity.meaning.kind === 'abbreviation';
    return isAbbreviation ? analysedIn(definitionOf(part.entity)) : [];
  });
}

export function hasLet(terms: readonly Typed[]): boolean {
  return terms.some(({ span }) => /\b[Ll]et\b/.test(textOf(span)));
}

/** Whether a pattern has no arithmetic but `Suc`, and so is in the form that the simplifier gives to terms. */
export function isConstructed(pattern: Typed): boolean {
  return within(pattern).every(
    (part) =>
      (part.kind !== 'constant' ||
        part.entity.meaning.kind === 'constructor' ||
        part.entity.name === 'Main.Suc') &&
      (part.kind !== 'number' || part.value === 0n || logicType(part.type) !== NAT),
  );
}

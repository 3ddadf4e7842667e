/** The names that `thm` knows, and what each definition adds to them. A rule is worked out only when it is asked for. */
import type { Entity, Recursion, TypeEntity } from '../../../languages/isabelle/entities.ts';
import type { Command } from '../../../languages/isabelle/syntax/commands.ts';
import type { Span } from '../../../languages/isabelle/syntax/source.ts';
import { exhaustion, structuralInduction } from './datatypes.ts';
import { caseAnalysis, domainIntroductions, eliminations, inductions, simplifications } from './functions.ts';
import { call, equal, type Phrase, rule } from './phrases.ts';
import { conclusionOf, Inductives, rulesOf, viewOf } from './predicates.ts';

/** Works out the rules that a theorem name stands for. May throw `Unsupported`. */
export type Fact = () => readonly Phrase[];

const stemOf = (group: readonly { readonly label: string }[]): string =>
  group.map(({ label }) => label).join('_');

export class Facts {
  readonly #theory: string;
  readonly #imports: readonly Facts[];
  readonly #named = new Map<string, Fact>();
  readonly #inductives = new Map<Entity, Inductives>();
  /** The groups of the functions that have no `termination` command so far, with the commands that define them. */
  #partial: (readonly [readonly Entity[], Command])[] = [];

  #fill: ((facts: Facts) => void) | undefined;

  /** `fill` records them when the first is asked for. */
  constructor(theory: string, imports: readonly Facts[], fill?: (facts: Facts) => void) {
    this.#fill = fill;
    this.#theory = theory;
    this.#imports = [...new Set(imports.flatMap((each) => [...each.#imports, each]))];
  }

  find(name: string): Fact | undefined {
    return this.#latest((facts) => facts.#named.get(name));
  }

  inductivesOf(entity: Entity): Inductives | undefined {
    return this.#latest((facts) => facts.#inductives.get(entity));
  }

  add(name: string | undefined, fact: Fact): void {
    if (name !== undefined) for (const key of [name, `${this.#theory}.${name}`]) this.#named.set(key, fact);
  }

  /** Takes note of a command that has been carried out, with the constants and the types that it has defined. */
  record(command: Command, entities: readonly Entity[], types: readonly TypeEntity[]): void {
    const word = command.keyword.text;
    const functions = [...new Set(entities)].filter(({ meaning }) => meaning.kind === 'function');
    const predicates = entities.filter(({ meaning }) => meaning.kind === 'predicate');
    // Isabelle states this one by way of its relators.
    if (word === 'lift_definition') return;
    if (word === 'datatype' || types[0]?.name === 'Main.nat') this.#addDatatypes(types);
    else if (predicates.length > 0) this.#addPredicates(predicates, command);
    else if (word === 'primrec' || word.startsWith('time_')) this.#addEquations(functions, command, 'simps');
    else if (['fun', 'function', 'recdef'].includes(word)) this.#addFunctions(functions, command);
    else for (const entity of functions) this.#addDefinition(entity, command);
    this.#partial = this.#partial.filter(([group, definition]) => {
      const { partial } = group[0].meaning as Recursion;
      if (!partial) this.#addTotal(group, definition);
      return partial;
    });
  }

  #latest<T>(get: (facts: Facts) => T | undefined): T | undefined {
    for (const facts of this.#imports) {
      const fill = facts.#fill;
      facts.#fill = undefined;
      fill?.(facts);
    }
    return [...this.#imports, this].map(get).findLast((found) => found !== undefined);
  }

  #addDatatypes(group: readonly TypeEntity[]): void {
    for (const datatype of group) {
      this.add(`${datatype.label}.exhaust`, () => [exhaustion(datatype)]);
      this.add(`${datatype.label}.induct`, () => [structuralInduction(group, [datatype])]);
    }
    this.add(`${stemOf(group)}.induct`, () => [structuralInduction(group, group)]);
  }

  #addDefinition(entity: Entity, command: Command): void {
    const [{ conditions, patterns, value, span }] = (entity.meaning as Recursion).equations;
    const fact: Fact = () => [rule(conditions, equal(call(entity, patterns), value))];
    for (const name of [`${entity.label}_def`, labelOf(span, command)]) this.add(name, fact);
  }

  #addEquations(group: readonly Entity[], command: Command, suffix: 'simps' | 'psimps'): void {
    const isGuarded = suffix === 'psimps';
    for (const entity of group) {
      this.add(`${entity.label}.${suffix}`, () => simplifications(entity, isGuarded));
      for (const equation of (entity.meaning as Recursion).equations) {
        const label = labelOf(equation.span, command);
        for (const name of label ? [label, `${entity.label}.${label}`] : [])
          this.add(name, () => simplifications(entity, isGuarded, equation));
      }
    }
    this.add(`${stemOf(group)}.${suffix}`, () =>
      group.flatMap((entity) => simplifications(entity, isGuarded)),
    );
  }

  #addFunctions(group: readonly Entity[], command: Command): void {
    this.#addEquations(group, command, 'psimps');
    if ((group[0].meaning as Recursion).tailRecursive) this.#addEquations(group, command, 'simps');
    this.add(`${stemOf(group)}.pinduct`, () => inductions(group, true));
    this.add(`${stemOf(group)}.domintros`, () => domainIntroductions(group));
    for (const entity of group) this.add(`${entity.label}.cases`, () => [caseAnalysis(entity)]);
    this.#partial.push([group, command]);
  }

  #addTotal(group: readonly Entity[], command: Command): void {
    this.#addEquations(group, command, 'simps');
    this.add(`${stemOf(group)}.induct`, () => inductions(group, false));
    for (const entity of group) this.add(`${entity.label}.elims`, () => eliminations(entity));
  }

  #addPredicates(group: readonly Entity[], command: Command): void {
    const inductives = new Inductives(group, parametersOf(group, command));
    const stem = stemOf(group);
    for (const [i, entity] of group.entries()) {
      this.#inductives.set(entity, inductives);
      this.add(`${entity.label}.cases`, () => [inductives.caseAnalysis(entity)]);
      this.add(`${entity.label}.intros`, () => rulesOf(entity));
      this.add(`${entity.label}.induct`, () => [inductives.inductions()[i]]);
      for (const written of rulesOf(entity)) {
        const label = labelOf(written.span, command);
        for (const name of label ? [label, `${entity.label}.${label}`, `${stem}.${label}`] : [])
          this.add(name, () => [written]);
      }
    }
    this.add(`${stem}.intros`, () => inductives.introductions);
    this.add(`${stem}.induct`, () => [inductives.jointInduction()]);
    this.add(`${stem}.inducts`, () => inductives.inductions());
  }
}

/** The `name` of the `name [attributes]:` that stands before a formula of the command. */
function labelOf({ start }: Span, { tokens }: Command): string | undefined {
  const colon = tokens.findLastIndex((token) => token.start <= start) - 1;
  if (tokens[colon]?.text !== ':') return undefined;
  let at = colon - 1;
  for (let depth = 0; at >= 0 && (depth > 0 || tokens[at].text === ']'); at--)
    depth += Number(tokens[at].text === ']') - Number(tokens[at].text === '[');
  const name = tokens[at];
  const isName =
    name?.kind === 'name'
      ? !/^(?:where|intro?s)$/.test(name.text)
      : name?.kind === 'quoted' && !/\s/.test(name.text);
  return isName ? name.text : undefined;
}

/** The first arguments, as far as `for` names them. In the `inductive` of 2000, every argument of a set is one. */
function parametersOf(group: readonly Entity[], { tokens }: Command): readonly string[] {
  const words = tokens.flatMap(({ kind, text }) => (kind === 'name' ? text : []));
  const heading = words.slice(0, words.indexOf('where'));
  const fixed = heading.includes('for') ? heading.slice(heading.indexOf('for')) : [];
  const args = group
    .flatMap(rulesOf)
    .slice(0, 1)
    .flatMap((first) => viewOf(conclusionOf(first))[2]);
  const names = args.map((arg) => (arg.kind === 'variable' ? arg.local.name : ''));
  const end = names.findIndex((name) => !(words.includes('where') ? fixed.includes(name) : name));
  return end < 0 ? names : names.slice(0, end);
}

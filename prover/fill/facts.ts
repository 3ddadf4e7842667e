/** The facts that a proof may cite: the user's earlier lemmas, the new ones, and some of `Main`'s. */
import { summaryOf } from '../languages/isabelle/commands/lemmas.ts';
import { translateIsabelle } from '../languages/isabelle/index.ts';
import type { Command } from '../languages/isabelle/syntax/commands.ts';
import type { Constants } from '../languages/isabelle/translate/constants.ts';
import { instantiate, type Match, matchType } from '../search/matching.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import { equals, operands } from '../trusted/logic/formulas.ts';
import { apply, type Term, type Variable } from '../trusted/logic/terms.ts';
import { closure, ifSupported, type Statement } from '../trusted/statement.ts';
import factsText from './Facts.thy?raw';
import type { Values } from './sketch.ts';
import { bottomUp, mentions, opened, stemOf } from './terms.ts';

export interface Fact extends Conjecture {
  /** Undefined for a lemma without a name, of which only the simplifier knows. */
  readonly name: string | undefined;
  /** It is among the simplifier's rules. */
  readonly isSimp: boolean;
  readonly origin: 'main' | 'user' | 'new';
  /** `object`: it has `∀` or `⟶` where `of` needs free variables and `⟹`. `several`: it is a list of theorems. */
  readonly form: 'plain' | 'object' | 'several';
  /** Variables that only the logic has, as the element in `A ⊆ B`. */
  readonly hidden?: readonly Variable[];
  /** It has the assumptions of a locale or class as its first premises, where Isabelle has none. */
  readonly isLocal?: boolean;
  /** It is stated for every linear order, and is held here at `int`. */
  readonly isOrdered?: boolean;
  /** The variables that are sets. */
  readonly sets?: ReadonlySet<Variable>;
}

/** The overloaded constants of `Main`, as the logic has them at `nat` and `int`. */
const AT_NUMBERS: Readonly<Record<string, string>> = {
  'Main.plus': 'add',
  'Main.minus': 'subtract',
  'Main.times': 'multiply',
  'Main.less': 'less',
  'Main.less_eq': 'atMost',
  'Main.zero': '0',
  'Main.one': '1',
};

function symbolOf(leaf: Term): string | undefined {
  const name = leaf.kind === 'literal' ? `${leaf.value}` : stemOf(leaf);
  return AT_NUMBERS[name ?? ''] ?? name;
}

/** Matching that takes an overloaded constant for the same at all types. */
function fits(pattern: Term, term: Term, found: Match): boolean {
  if (!matchType(pattern.type, term.type, found)) return false;
  switch (pattern.kind) {
    case 'variable': {
      const known = found.terms.get(pattern) ?? term;
      found.terms.set(pattern, term);
      return known === term && term.loose === 0;
    }
    case 'bound':
      return term.kind === 'bound' && term.index === pattern.index;
    case 'lambda':
      return term.kind === 'lambda' && fits(pattern.body, term.body, found);
    case 'application': {
      const extra = term.kind === 'application' ? term.args.length - pattern.args.length : -1;
      if (term.kind !== 'application' || extra < 0) return false;
      const head = apply(term.head, term.args.slice(0, extra));
      return (
        fits(pattern.head, head, found) &&
        pattern.args.every((arg, i) => fits(arg, term.args[extra + i], found))
      );
    }
    default:
      return term.kind !== 'application' && symbolOf(pattern) === symbolOf(term);
  }
}

/** The values at which a fact gives a lemma, whose equation may be the other way round. */
export function instanceOf(fact: Fact, { premises, conclusion }: Conjecture): Values | undefined {
  const sides = operands('=', conclusion);
  for (const each of sides ? [conclusion, equals(sides[1], sides[0])] : [conclusion]) {
    const found: Match = { terms: new Map(), types: new Map() };
    if (!fits(fact.conclusion, each, found)) continue;
    const isMet = (premise: Term): boolean =>
      premises.some((given) => {
        const trial = { terms: new Map(found.terms), types: new Map(found.types) };
        if (!fits(premise, given, trial)) return false;
        for (const [key, value] of trial.terms) found.terms.set(key, value);
        return true;
      });
    // The simplifier proves the premises of its own rules, such as that `x # xs` is not empty.
    if (fact.premises.every(isMet) || (fact.origin === 'main' && fact.isSimp && premises.length === 0))
      return found.terms;
  }
  return undefined;
}

/** What a command adds to the simplifier's rules and takes from them, as far as it names the facts. */
export function simpChangesIn({ tokens }: Command): readonly (readonly [name: string, isAdded: boolean])[] {
  let open = -1;
  return tokens.flatMap(({ kind, text }, i) => {
    if (kind === 'symbol' && text === '[') open = i;
    if (kind === 'symbol' && text === ']') open = -1;
    if (open < 0 || kind !== 'name' || !['simp', 'iff'].includes(text)) return [];
    return [[tokens[open - 1]?.text ?? '', tokens[i + 1]?.text !== 'del'] as const];
  });
}

/** `stated` is the statement, opened. */
export function setsIn(
  stated: Conjecture,
  { variables }: Statement,
  { setVariables }: Constants,
): ReadonlySet<Variable> {
  return new Set(stated.variables.filter((_, i) => setVariables.has(variables[i])));
}

let main: readonly Fact[] | undefined;

export function mainFacts(): readonly Fact[] {
  if (main) return main;
  const sources = { read: (): string => factsText, includeDirs: [] };
  const { read, translation, constants } = translateIsabelle('Facts.thy', sources, () => ({
    added: () => undefined,
    asked: () => undefined,
  }));
  const commands = read?.outline.filter(({ command }) => command.keyword.text === 'lemma') ?? [];
  return (main = commands.flatMap(({ command }, i): readonly Fact[] => {
    const statement = ifSupported(() => translation.properties[i].translate());
    const [name, isSimp] = [summaryOf(command).name, simpChangesIn(command).length > 0];
    if (!statement) return [];
    const stated = opened(closure(statement));
    return [
      { ...stated, name, isSimp, origin: 'main', form: 'plain', sets: setsIn(stated, statement, constants) },
    ];
  }));
}

/** Whether those of `Main`'s simplification rules that are listed, with any `added`, make the sides of an equation the same. */
export function isSimplified({ conclusion }: Conjecture, ...added: readonly Fact[]): boolean {
  const rules = [...added.map((each) => ({ ...each, isSimp: true })), ...mainFacts()].flatMap(
    ({ isSimp, premises, conclusion: rule }) =>
      isSimp && premises.length === 0 && !mentions(rule, (name) => name in AT_NUMBERS)
        ? [operands('=', rule) ?? []]
        : [],
  );
  const normal = (whole: Term): Term =>
    bottomUp(whole, (term) => {
      for (const [left, right] of term.kind === 'application' ? rules : []) {
        const found: Match = { terms: new Map(), types: new Map() };
        if (left && fits(left, term, found)) return normal(instantiate(right, found));
      }
      return term;
    });
  const sides = operands('=', conclusion)?.map(normal);
  return sides !== undefined && sides[0] === sides[1];
}

/** The rules that Isabelle derives from a group of inductive predicates or sets. */
import { splitArrows } from '../../../languages/inference/types.ts';
import { isSet } from '../../../languages/isabelle/translate/types.ts';
import type { Entity, Typed } from '../../../languages/isabelle/entities.ts';
import { type Case, elimination, inversion } from './elimination.ts';
import {
  abstracted,
  applied,
  arrow,
  asRule,
  both,
  builtin,
  call,
  chainOf,
  freeIn,
  intersection,
  made,
  mapParts,
  member,
  numbered,
  operandsOf,
  type Phrase,
  rule,
  type Rule,
  spineOf,
  substitute,
  tuple,
  type Variable,
} from './phrases.ts';

/** `p args`, or `element ∈ p args`, without the parameters. The element's components come first. */
interface Atom {
  readonly entity: Entity;
  readonly operands: readonly Phrase[];
}

export function rulesOf({ meaning }: Entity): readonly Typed[] {
  return meaning.kind === 'predicate' ? meaning.rules : [];
}

/** Splits `P a b` or `x ∈ S a b` into the element, if it is a membership, the predicate or set, and its arguments. */
export function viewOf(
  formula: Phrase,
): readonly [element: Phrase | undefined, head: Phrase, args: readonly Phrase[]] {
  const [element, set] = operandsOf('member', formula, 2);
  return [element, ...spineOf(set ?? formula)];
}

export class Inductives {
  readonly #group: readonly Entity[];
  /** The first arguments, which are the same throughout the rules. */
  readonly #parameters: readonly Variable[];

  constructor(group: readonly Entity[], parameters: readonly string[]) {
    this.#group = group;
    this.#parameters = parameters.map((name) => ({ kind: 'variable', local: { name } }));
  }

  /** In the order in which they are written. */
  get introductions(): readonly Typed[] {
    return this.#group.flatMap(rulesOf).sort((a, b) => a.span.start - b.span.start);
  }

  /** `p.cases` */
  caseAnalysis(entity: Entity): Phrase {
    const subjects = numbered('a', this.#arity(entity));
    return elimination([this.#formula(entity, subjects)], subjects, this.#cases(entity, this.#parameters));
  }

  /** What `inductive_cases` makes of a formula about one of the group. */
  inversion(given: Phrase): Phrase | undefined {
    const atom = this.#atom(given);
    const parameters = viewOf(given)[2].slice(0, this.#parameters.length);
    return atom && inversion(given, atom.operands, this.#cases(atom.entity, parameters));
  }

  /** `p.inducts`: one rule for each of the group. */
  inductions(): readonly Phrase[] {
    const { steps, goals } = this.#induction();
    return goals.map(([given, claim]) => rule([given, ...steps], claim));
  }

  /** `p.induct` */
  jointInduction(): Phrase {
    if (this.#group.length === 1) return this.inductions()[0];
    const { steps, goals } = this.#induction();
    return rule(
      steps,
      goals.map(([given, claim]) => arrow(given, claim)).reduceRight((rest, first) => both(first, rest)),
    );
  }

  #induction(): {
    readonly steps: readonly Phrase[];
    readonly goals: readonly (readonly [Phrase, Phrase])[];
  } {
    const predicates = numbered('P', this.#group.length);
    const claim = ({ entity, operands }: Atom): Phrase =>
      applied(predicates[this.#group.indexOf(entity)], operands);
    const steps = this.introductions.map((written) => {
      const { variables, premises, conclusion } = this.#opened(written, this.#parameters);
      const given = premises.flatMap((premise) => {
        const inner = asRule(premise);
        const atom = this.#atom(inner.conclusion);
        return atom
          ? [premise, rule(inner.premises, claim(atom), inner.variables)]
          : [this.#strengthened(premise, claim)];
      });
      return rule(given, claim(this.#atom(conclusion) as Atom), variables);
    });
    const goals = this.#group.map((entity) => {
      const operands = numbered('x', this.#arity(entity));
      return [this.#formula(entity, operands), claim({ entity, operands })] as const;
    });
    return { steps, goals };
  }

  /** Adds the claim wherever one of the group occurs, be it applied or not. */
  #strengthened(phrase: Phrase, claim: (atom: Atom) => Phrase): Phrase {
    const atom = this.#atom(phrase);
    if (atom) return both(phrase, claim(atom));
    const [head, args] = spineOf(phrase);
    const entity = this.#entityOf(head);
    if (!entity) return mapParts(phrase, (part) => this.#strengthened(part, claim));
    const rest = numbered('x', splitArrows(entity.type).from.length - args.length);
    const parts = numbered('y', this.#width(entity));
    const whole = applied(phrase, rest);
    const claimed = claim({ entity, operands: [...parts, ...args.slice(this.#parameters.length), ...rest] });
    const body = parts.length > 0 ? intersection(whole, comprehension(parts, claimed)) : both(whole, claimed);
    return abstracted(
      rest.map(({ local }) => local),
      body,
    );
  }

  #cases(entity: Entity, parameters: readonly Phrase[]): readonly Case[] {
    return rulesOf(entity).map((written) => {
      const { variables, premises, conclusion } = this.#opened(written, parameters);
      return { variables, values: (this.#atom(conclusion) as Atom).operands, conditions: premises };
    });
  }

  #opened(written: Phrase, parameters: readonly Phrase[]): Rule {
    const own = viewOf(conclusionOf(written))[2].slice(0, parameters.length);
    const values = new Map(
      own.flatMap((each, i) => (each.kind === 'variable' ? [[each.local, parameters[i]] as const] : [])),
    );
    const { variables, premises, conclusion } = asRule(substitute(written, values));
    return {
      variables: [...freeIn([written]).filter((local) => !values.has(local)), ...variables],
      premises,
      conclusion,
    };
  }

  #entityOf(head: Phrase): Entity | undefined {
    return this.#group.find((entity) => head.kind === 'constant' && head.entity === entity);
  }

  #atom(formula: Phrase): Atom | undefined {
    const [element, head, args] = viewOf(formula);
    const entity = this.#entityOf(head);
    if (!entity) return undefined;
    const parts = element ? components(element, this.#width(entity)) : [];
    const operands = [...parts, ...args.slice(this.#parameters.length)];
    return operands.length === this.#arity(entity) ? { entity, operands } : undefined;
  }

  #formula(entity: Entity, operands: readonly Phrase[]): Phrase {
    const width = this.#width(entity);
    const whole = call(entity, [...this.#parameters, ...operands.slice(width)]);
    return width === 0 ? whole : member(tuple(operands.slice(0, width)), whole);
  }

  /** How many components every rule gives an element of the set. None for a predicate. */
  #width(entity: Entity): number {
    if (!isSet(splitArrows(entity.type).to)) return 0;
    const counts = rulesOf(entity).map(
      (each) => chainOf('Pair', viewOf(conclusionOf(each))[0] as Phrase).length,
    );
    return counts.length > 0 ? Math.min(...counts) : 1;
  }

  #arity(entity: Entity): number {
    return this.#width(entity) + splitArrows(entity.type).from.length - this.#parameters.length;
  }
}

export function conclusionOf(written: Phrase): Phrase {
  return asRule(written).conclusion;
}

function components(element: Phrase, count: number): readonly Phrase[] {
  if (count <= 1) return [element];
  const [first = builtin('fst', [element]), rest = builtin('snd', [element])] = operandsOf(
    'Pair',
    element,
    2,
  );
  return [first, ...components(rest, count - 1)];
}

function comprehension(parts: readonly Variable[], body: Phrase): Phrase {
  const subject = parts.length === 1 ? parts[0] : made('p');
  const inner: Phrase =
    parts.length === 1 ? body : { kind: 'case', subject, branches: [{ pattern: tuple(parts), body }] };
  return builtin('Collect', [abstracted([subject.local], inner)]);
}

/** A derivation as the tree that a person would write: inductions, cases and lemmas, with calculations between. */
import type { Program } from '../program.ts';
import type { Calculation, Formula, Proof, ProofNode, Reason } from '../report.ts';
import { blockedIn } from '../search/blockers.ts';
import { citations, openLeaves } from '../search/citations.ts';
import type { Context } from '../search/context.ts';
import { ABSURD, BOTH, DENY, EACH_WAY, FIRST, LEFT, RIGHT, SECOND } from '../search/laws.ts';
import { isAtom } from '../search/predicates/atoms.ts';
import type { Derivation, Fact, Instance, Obligation, Rules, Step } from '../trusted/kernel/index.ts';
import { bodyAt, openUp } from '../trusted/logic/conjecture.ts';
import { FALSE, hasValue, operands } from '../trusted/logic/formulas.ts';
import { substitute, substitution } from '../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, type Term, type Variable } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';
import { abridged } from './abridged.ts';
import { ARITHMETIC, calculation } from './calculation.ts';
import { type Chain, chainFrom } from './chains.ts';
import { resolved } from './resolved.ts';
import { isImpossibleCase, ruleInductionOf, ruleName } from './rules.ts';

/** What each hypothesis is called, and how many of the names `H1`, `H2`, … the node's ancestors have used. */
interface Naming {
  readonly reasons: ReadonlyMap<Term, Reason>;
  readonly count: number;
}

/** How a node's goal came from its parent's. */
interface Entry {
  readonly label: (fixed: readonly Variable[]) => string | null;
  /** The hypothesis of a case split. */
  readonly given?: Term;
  /** How many of the premises are induction hypotheses. */
  readonly inductive?: number;
  /** How many premises come before those. */
  readonly before?: number;
  /** The case is one of an inversion, which has no use for induction hypotheses. */
  readonly inverts?: boolean;
}

type Ending = Pick<ProofNode, 'step' | 'title' | 'children'>;

const SIMPLIFICATION: Reason = { kind: 'logic', text: 'simplification' };
const NOTHING_NAMED: Naming = { reasons: new Map(), count: 0 };
const PARTS = new Map([
  [BOTH, 'each part'],
  [EACH_WAY, 'each direction'],
  [LEFT, 'by the first alternative'],
  [RIGHT, 'by the second alternative'],
]);
const UNLABELLED: Entry = { label: () => null };

export function presentProof(context: Context, program: Program, statement: Term, proof: Derivation): Proof {
  const support = context.lemmas.support(proof);
  const theorems = [proof, ...support.map((lemma) => lemma.proof)].flatMap((each) =>
    context.lemmas.cited(each),
  );
  const statements = support.map(({ theorem }) => theorem.statement);
  const tree = new Tree(context, context.theory.rules(theorems), program, statements);
  return {
    root: tree.root(statement, proof),
    lemmas: support.map(({ theorem, proof }) => ({
      statement: statementText(program, theorem.statement, proof),
      root: tree.root(theorem.statement, proof),
    })),
  };
}

/** A statement with the names that its proof gives to its variables. */
export function statementText({ notation }: Program, statement: Term, proof: Derivation): string {
  for (; proof.rule === 'fix'; proof = proof.next) statement = bodyAt(statement, proof.variable);
  return notation.term(statement).text;
}

class Tree {
  readonly #context: Context;
  readonly #rules: Rules;
  readonly #program: Program;
  readonly #lemmas: readonly Term[];

  constructor(context: Context, rules: Rules, program: Program, lemmas: readonly Term[]) {
    this.#context = context;
    this.#rules = rules;
    this.#program = program;
    this.#lemmas = lemmas;
  }

  root(conclusion: Term, proof: Derivation): ProofNode {
    return this.#node({ hypotheses: [], conclusion, proof }, UNLABELLED, NOTHING_NAMED);
  }

  #node(goal: Obligation, entry: Entry, outer: Naming): ProofNode {
    const { label, given, inductive = 0, before = 0, inverts } = entry;
    const naming = { reasons: new Map(outer.reasons), count: outer.count };
    const hypotheses: { name: string; text: string }[] = [];
    const enter = (formula: Term, name = `H${++naming.count}`): void => {
      naming.reasons.set(formula, { kind: 'hypothesis', text: name, hypothesis: name });
      hypotheses.push({ name, text: this.#text(formula) });
    };
    const substitutes =
      goal.proof.rule === 'substitute' && given === hasValue(goal.proof.variable, goal.proof.value);
    if (given && !substitutes) enter(given);

    const fixed: Variable[] = [];
    const calculations: Calculation[] = [];
    const cited: Fact[] = [];
    let shown: Term | undefined;
    let assumed = 0;
    for (let first = true; ; first = false) {
      const { proof } = goal;
      if (proof.rule !== 'fix' && proof.rule !== 'assume' && !(first && substitutes))
        shown ??= goal.conclusion;
      if (
        proof.rule === 'stuck' ||
        proof.rule === 'cases' ||
        proof.rule === 'arithmetic' ||
        (proof.rule === 'have' && this.#deservesSubtree(proof.instance)) ||
        (proof.rule === 'apply' && !isLaw(proof.instance, DENY))
      )
        break;
      const next = this.#subgoals(goal).at(-1) as Obligation;
      const added = next.hypotheses.at(-1) as Term;
      const calculate = (subject: string, start: Term, steps: readonly Step[]): void => {
        const reason = (fact: Fact): Reason => this.#reason(fact, naming);
        const setting = {
          rules: this.#rules,
          symbols: this.#context.symbols,
          print: (term: Term, focus?: Term): Formula => this.#formula(term, focus),
          hypotheses: goal.hypotheses,
          reason,
        };
        if (steps.every((step) => step.kind === 'swap')) return;
        const { lines } = calculation(setting, subject, start, steps);
        if (lines.length < 2) return;
        const last = calculations.at(-1);
        const continues =
          last?.subject === subject && last.lines.at(-1)?.formula.text === lines[0].formula.text;
        if (continues) calculations.pop();
        calculations.push({ subject, lines: continues ? [...last.lines.slice(0, -1), ...lines] : lines });
      };
      if (proof.rule === 'fix') fixed.push(proof.variable);
      if (proof.rule === 'assume') {
        const nth = ++assumed - before;
        const [a, b] = operands('=', added) ?? [];
        if (nth >= 1 && nth <= inductive) {
          if (!inverts) enter(added, inductive > 1 ? `IH${nth}` : 'IH');
        } else if (!inverts || !a || a !== b) enter(added);
      }
      if (proof.rule === 'obtain') enter(added);
      if (proof.rule === 'substitute') {
        goal.hypotheses.forEach((formula, i) => {
          const reason = naming.reasons.get(formula);
          if (reason) naming.reasons.set(next.hypotheses[i], reason);
        });
      }
      if (proof.rule === 'rewrite') {
        calculate('goal', goal.conclusion, proof.steps);
        cited.push(...citations(...proof.steps));
      }
      if (proof.rule === 'have') {
        // A fact that is derived from a hypothesis or a lemma is cited under the name of that source.
        const { steps = [], ...plain } = proof.instance;
        const isPart = isLaw(plain, FIRST) || isLaw(plain, SECOND);
        const source = this.#reason(citations(plain)[isPart ? 1 : 0], naming);
        calculate(source.text, this.#rules.instance(plain, goal.hypotheses, []), steps);
        naming.reasons.set(added, source);
        cited.push(...citations(proof.instance));
      }
      goal = next;
    }

    if (goal.proof.rule === 'apply') cited.push(this.#source(goal).instance.fact);
    const lemmas = [...new Set(cited.flatMap((fact) => this.#reason(fact, naming).lemma ?? []))];
    const common = {
      label: label(fixed),
      hypotheses,
      goal: this.#text(resolved(this.#context.symbols, shown ?? goal.conclusion, given)),
      calculations,
      lemmas,
    };
    if (goal.proof.rule !== 'stuck')
      return { ...common, ...this.#ending(goal, shown ?? goal.conclusion, naming, cited, lemmas) };
    const stalled = {
      hypotheses: [
        ...new Set(
          (goal.proof.hypotheses ?? goal.hypotheses).map((each) => this.#program.notation.term(each).text),
        ),
      ],
      goal: this.#program.notation.term(goal.conclusion, blockedIn(this.#context, goal.conclusion)),
    };
    const stuck = { step: 'stuck', title: 'left open', children: [], stuck: stalled } as const;
    if (goal.conclusion === shown) return { ...common, ...stuck };
    const left = {
      label: null,
      hypotheses: [],
      goal: this.#text(goal.conclusion),
      calculations: [],
      lemmas: [],
      ...stuck,
    };
    return { ...common, step: 'simplification', title: 'simplifies to', children: [left] };
  }

  #ending(
    goal: Obligation,
    shown: Term,
    naming: Naming,
    cited: readonly Fact[],
    lemmas: readonly number[],
  ): Ending {
    const chain = chainFrom(goal, (each) => this.#subgoals(each));
    if (chain) return this.#chain(chain, naming);
    const { proof } = goal;
    const subgoals = this.#subgoals(goal);
    if (proof.rule === 'cases') {
      const children = subgoals.map((subgoal) => {
        const given = subgoal.hypotheses.at(-1) as Term;
        const label =
          proof.term.type === BOOL
            ? this.#text(given)
            : `${this.#text(proof.term)} = ${this.#text(argsOf(given)[1])}`;
        return this.#node(subgoal, { given, label: () => label }, naming);
      });
      return { step: 'cases', title: `cases on ${this.#text(proof.term)}`, children };
    }
    if (proof.rule === 'arithmetic') return { step: 'simplification', title: 'by arithmetic', children: [] };
    const { instance } = proof as Derivation & { rule: 'apply' };
    const nodes = (goals: readonly Obligation[]): readonly ProofNode[] =>
      goals.map((subgoal) => this.#node(subgoal, UNLABELLED, naming));
    if (proof.rule === 'have') {
      const [claim, rest] = subgoals;
      const children = [
        ...nodes([claim]),
        this.#node(rest, { ...UNLABELLED, given: rest.hypotheses.at(-1) }, naming),
      ];
      const statement = statementText(this.#program, claim.conclusion, claim.proof);
      return { step: 'cases', title: `showing first that ${statement}`, children };
    }
    const general = instance.fact.kind === 'claim' && instance.terms?.find(({ kind }) => kind !== 'variable');
    if (general)
      return { step: 'cases', title: `generalising ${this.#text(general)}`, children: nodes([subgoals[0]]) };
    if (instance.fact.kind === 'claim')
      return {
        step: 'cases',
        title: instance.terms ? 'as a special case' : 'by contradiction',
        children: nodes(subgoals),
      };
    const parts = instance.fact.kind === 'lemma' && PARTS.get(instance.fact.statement);
    if (parts) return { step: 'cases', title: parts, children: nodes(subgoals) };
    if (instance.fact.kind === 'rule-induction')
      return this.#ruleInduction(instance.fact.constant, instance, subgoals, naming);
    if (instance.fact.kind.endsWith('induction')) return this.#induction(instance, subgoals);

    const { instance: source, premises } = this.#source(goal);
    const applied = this.#reason(source.fact, naming);
    const isRule = source.fact.kind === 'introduction';
    if (isRule || ((applied.lemma !== undefined || applied.kind === 'hypothesis') && premises.length > 0)) {
      const step = applied.lemma === undefined ? 'simplification' : 'lemma';
      const how = isLaw(instance, ABSURD) ? 'contradiction with' : 'by';
      const title = `${how} ${applied.text}${premises.length > 0 ? ', given that' : ''}`;
      return { step, title, children: nodes(premises) };
    }

    const reasons = cited.map((fact) => this.#reason(fact, naming));
    const sources = new Set(
      reasons.flatMap(({ kind, text }) => (kind === 'lemma' || text.startsWith('IH') ? [text] : [])),
    );
    const absurd = instance.fact.kind === 'hypothesis' && instance.fact.formula === FALSE;
    const named = naming.reasons.get(shown);
    if (named && sources.size === 0) sources.add(named.text);
    const by = sources.size > 0 ? `by ${[...sources].join(', ')}` : absurd ? '' : 'by simplification';
    const title = absurd ? `contradiction ${by}`.trim() : by;
    return { step: lemmas.length > 0 ? 'lemma' : 'simplification', title, children: [] };
  }

  /** A case does not list the conditions of those before it. Where it needs one, it gives that as its reason. */
  #chain({ cases, passed, rewritten }: Chain, outer: Naming): Ending {
    const naming = { ...outer, reasons: new Map(outer.reasons) };
    for (const formula of passed)
      naming.reasons.set(formula, { kind: 'hypothesis', text: this.#text(formula) });
    for (const [formula, source] of rewritten) naming.reasons.set(formula, this.#reason(source, naming));
    const children = cases.map((goal, i) => {
      const given = goal.hypotheses.at(-1) as Term;
      const label = i === cases.length - 1 ? 'otherwise' : this.#text(given);
      return this.#node(goal, { given, label: () => label }, naming);
    });
    return {
      step: 'cases',
      title: `cases on the first of ${cases.length - 1} conditions that holds`,
      children,
    };
  }

  /** The fact that closes a goal, and the premises that it needs. Laws that only take a conjunct of it are skipped. */
  #source(goal: Obligation): { readonly instance: Instance; readonly premises: readonly Obligation[] } {
    const { instance } = goal.proof as Derivation & { rule: 'apply' };
    const premises = this.#subgoals(goal);
    const picks = [FIRST, SECOND, ABSURD].some((each) => isLaw(instance, each));
    if (!picks || premises[0]?.proof.rule !== 'apply') return { instance, premises };
    const whole = this.#source(premises[0]);
    return { instance: whole.instance, premises: [...whole.premises, ...premises.slice(1)] };
  }

  /** Whether an auxiliary claim gets a subtree: it is about a predicate, is quantified, or has open goals. */
  #deservesSubtree({ fact }: Instance): boolean {
    return (
      fact.kind === 'claim' &&
      (isAtom(this.#context.symbols, fact.formula) ||
        fact.proof.rule === 'fix' ||
        openLeaves(fact.proof).length > 0)
    );
  }

  #ruleInduction(
    constant: Constant,
    instance: Instance,
    subgoals: readonly Obligation[],
    naming: Naming,
  ): Ending {
    const { atom, isInversion, cases } = ruleInductionOf(
      this.#context.symbols,
      this.#rules,
      constant,
      instance,
    );
    const children = cases.flatMap((each, i) => {
      const { conclusion, proof } = subgoals[i];
      if (isInversion && isImpossibleCase(conclusion, proof, each)) return [];
      const label = (fixed: readonly Variable[]): string => this.#text(each.conclusion(fixed));
      const entry = { label, before: each.premises, inductive: each.inductive, inverts: isInversion };
      return [this.#node(subgoals[i], entry, isInversion ? naming : NOTHING_NAMED)];
    });
    const text = this.#text(atom);
    if (!isInversion) return { step: 'induction', title: `rule induction on ${text}`, children };
    if (children.length === 0) return { step: 'simplification', title: `no rule gives ${text}`, children };
    return { step: 'cases', title: `cases on the rules that can give ${text}`, children };
  }

  #induction({ fact, terms = [] }: Instance, subgoals: readonly Obligation[]): Ending {
    const principle = openUp(this.#rules.instance({ fact }, [], []));
    const cases = principle.premises.map((premise) => openUp(premise));
    const outcome = openUp(principle.conclusion).conclusion;
    const own = cases.filter(({ conclusion }) => headOf(conclusion) === headOf(outcome));
    const count = argsOf(own[0].conclusion).length;
    const subjects = terms.slice(principle.variables.length, principle.variables.length + count);
    const varies = (i: number): boolean =>
      own.some(({ conclusion }) => argsOf(conclusion)[i].kind !== 'variable');
    const children = cases.map(({ variables, premises, conclusion }, i) => {
      const label = (fixed: readonly Variable[]): string | null => {
        const names = substitution(variables, fixed.slice(0, variables.length));
        const isOwn = headOf(conclusion) === headOf(outcome);
        const patterns = argsOf(substitute(conclusion, names)).filter((arg, j) =>
          isOwn ? varies(j) : arg.kind !== 'variable',
        );
        return patterns.map((pattern) => this.#text(pattern)).join(', ') || null;
      };
      return this.#node(subgoals[i], { label, inductive: premises.length }, NOTHING_NAMED);
    });
    const [measure] = fact.kind === 'measure-induction' && count > 1 ? fact.measures : [];
    const on = (
      measure?.components.map((component) => apply(component, subjects)) ??
      subjects.filter((_, i) => varies(i) || count === 1)
    ).map((subject) => this.#text(subject));
    const along =
      fact.kind === 'recursion-induction'
        ? ` following ${fact.constant.name.includes('.') ? this.#program.origin(fact.constant.name).label : fact.constant.name}`
        : '';
    return {
      step: 'induction',
      title: `induction${on.length > 0 ? ` on ${on.join(', ')}` : ''}${along}`,
      children,
    };
  }

  /** A claim that only restates one hypothesis or lemma goes by that one's name. */
  #reasonOfClaim(proof: Derivation, naming: Naming): Reason {
    let last = proof;
    while (last.rule === 'have') last = last.next;
    if (last.rule === 'arithmetic') return ARITHMETIC;
    const sources = citations(proof)
      .filter((fact) => fact.kind !== 'claim')
      .map((fact) => this.#reason(fact, naming))
      .filter(({ kind }) => kind !== 'logic');
    return new Set(sources.map(({ text }) => text)).size === 1 ? sources[0] : SIMPLIFICATION;
  }

  #reason(fact: Fact, naming: Naming): Reason {
    if (fact.kind === 'hypothesis')
      return naming.reasons.get(fact.formula) ?? { kind: 'hypothesis', text: 'this case' };
    if (fact.kind === 'claim') return this.#reasonOfClaim(fact.proof, naming);
    if (fact.kind === 'introduction')
      return {
        kind: 'definition',
        text: ruleName(this.#context.symbols, this.#program, fact.constant, fact.index),
      };
    const assumed = fact.kind === 'lemma' ? this.#context.lemmas.assumption(fact.statement) : undefined;
    if (assumed) return { kind: 'logic', text: `assumption: ${assumed.text}` };
    if (fact.kind === 'lemma' && this.#lemmas.includes(fact.statement)) {
      const lemma = this.#lemmas.indexOf(fact.statement);
      return { kind: 'lemma', text: `lemma ${lemma + 1}`, lemma };
    }
    if ((fact.kind !== 'equation' && fact.kind !== 'tail-equation') || !fact.constant.name.includes('.'))
      return { kind: 'logic', text: 'logic' };
    const { label, place } = this.#program.origin(fact.constant.name);
    return { kind: 'definition', text: `definition of ${label}`, ...(place && { place }) };
  }

  #subgoals(goal: Obligation): readonly Obligation[] {
    const owed: Obligation[] = [];
    this.#rules.follow(goal, owed);
    return owed;
  }

  #text(term: Term): string {
    return this.#formula(term).text;
  }

  #formula(term: Term, focus?: Term): Formula {
    const { symbols } = this.#context;
    return this.#program.notation.term(abridged(symbols, term), focus && abridged(symbols, focus));
  }
}

function isLaw({ fact }: Instance, statement: Term): boolean {
  return fact.kind === 'lemma' && fact.statement === statement;
}

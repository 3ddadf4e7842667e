/**
 * Proves closed formulas by contradiction. The evaluator says which hypothesis is the false one and gives the
 * witnesses, so there is next to no search: what is left is to simplify, to split and to follow the rules.
 */
import { holdsFunction } from '../../evaluate/predicates/reach.ts';
import { type Derivation, domainOf, type Instance, type Step } from '../../trusted/kernel/index.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { constantOf } from '../../trusted/logic/declarations.ts';
import { and, equals, FALSE, implies, not, operands, or, TRUE } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, subterms, type Term } from '../../trusted/logic/terms.ts';
import { isArrow, type Type, uncurry } from '../../trusted/logic/types.ts';
import { type Blocker, criticalOf } from '../blockers.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { by, claiming, hypothesis, type Proved, type Rewritten } from '../proofs.ts';
import { select } from '../recursion.ts';
import { formulasOf, normalise, type Sequent, sequentOf } from '../sequent.ts';
import { type Specialisation, specialise, withInstances } from '../tactics/instances.ts';
import { equivalenceIn, forcedSplit, optionalSplits, split } from '../tactics/splitting.ts';
import { applying, atHead, claim, given, rewriteWithin } from './derivations.ts';
import { introductions } from './introduction.ts';
import { type Entry, Invariant, statementOf } from './invariant.ts';
import { Oracle } from './oracle.ts';

const GREATEST_DEPTH = 150;
/** On a branch, of the splits that may go on for ever. */
const MOST_GUESSES = 24;
const MOST_ANSWERS = 16;
const MOST_WITNESSES = 2;
/** Of a type that is gone through value by value. */
const MOST_VALUES = 9;

interface Branch {
  /** The rule induction of which this is a case. */
  readonly invariant?: Invariant;
  /** A closed hypothesis that has been picked as the false one already. */
  readonly focus?: Term;
  readonly guesses: number;
}

export class Tableau {
  readonly #context: Context;
  readonly #oracle: Oracle;
  readonly #meanings: ReadonlyMap<Term, Term>;
  readonly #proofs = new Map<Term, Derivation>();
  readonly #underWay = new Set<Term>();
  #inductions = 0;
  #depth = 0;

  /** The derivations have a hypothesis `constant = meaning` for each of `meanings`. */
  constructor(context: Context, meanings: ReadonlyMap<Term, Term>) {
    this.#context = context;
    this.#oracle = new Oracle(context);
    this.#meanings = meanings;
  }

  /** Of a closed formula. */
  prove(formula: Term): Derivation | undefined {
    return this.#once(formula, () => this.#from(sequentOf(formula), [], { guesses: 0 })?.proof);
  }

  /** No formula is proved twice, nor by way of itself. */
  #once(formula: Term, attempt: () => Derivation | undefined): Derivation | undefined {
    if (this.#proofs.has(formula) || this.#underWay.has(formula)) return this.#proofs.get(formula);
    this.#underWay.add(formula);
    const proof = attempt();
    this.#underWay.delete(formula);
    if (proof) this.#proofs.set(formula, proof);
    return proof;
  }

  /** An equation of functions is kept whole where it gives a variable its value, even inside one of pairs. */
  #from(sequent: Sequent, added: readonly Term[], branch: Branch): Proved | undefined {
    for (const v of [sequent.conclusion, ...added].flatMap(({ variables }) => variables))
      if (isArrow(v.type)) this.#context.opaque.add(headOf(equals(v, v)));
    return normalise(this.#context, sequent, added, (normal) => this.#close(normal, branch));
  }

  #close(sequent: Sequent, branch: Branch): Proved | undefined {
    if (this.#depth >= GREATEST_DEPTH) return undefined;
    this.#depth++;
    const proved =
      sequent.conclusion === FALSE ? this.#contradict(sequent, branch) : this.#deny(sequent, branch);
    this.#depth--;
    return proved;
  }

  #deny(sequent: Sequent, branch: Branch): Proved | undefined {
    const { conclusion } = sequent;
    const denial = equals(conclusion, FALSE);
    const absurd = this.#from({ ...sequent, conclusion: FALSE }, [denial], branch);
    if (!absurd) return undefined;
    const proofs = [applying(claim(FALSE, absurd.proof)), given(conclusion)];
    return {
      proof: { rule: 'cases', term: conclusion, branches: proofs.map((proof) => ({ fields: [], proof })) },
      uses: new Set([...absurd.uses].filter((used) => used !== denial || factsOf(sequent).includes(used))),
    };
  }

  #contradict(sequent: Sequent, branch: Branch): Proved | undefined {
    const facts = factsOf(sequent);
    const names = new Names(facts);
    for (const fact of facts) {
      const unfolded = rewriteWithin(fact, (part) => this.#unfold(part), names);
      if (unfolded)
        return this.#replace(
          sequent,
          fact,
          { ...hypothesis(fact), steps: unfolded.steps },
          unfolded.term,
          branch,
        );
    }
    const wrong = facts.filter((fact) => fact.variables.length === 0 && this.#oracle.truth(fact) === false);
    const atom = wrong.find((fact) => this.#isAtom(fact));
    if (atom) return this.#bound(sequent, { variables: [], atom, consequence: FALSE }, branch);
    const other = wrong.find((fact) => fact !== branch.focus);
    if (other) return this.#refute(other);
    const open = facts.filter((fact) => fact.variables.length > 0 || wrong.includes(fact));
    return this.#analyse(sequent, open.length > 0 ? open : facts, branch);
  }

  /** Gives a constant its meaning, or unfolds a closed call of a partial function, which has to be in the domain. */
  #unfold(term: Term): Rewritten | undefined {
    const { symbols, theory, effort } = this.#context;
    // Nested calls share their parts, so that a small term may have very many places.
    effort.spend(1);
    const [constant, args] = [headOf(term) as Constant, argsOf(term)];
    const meaning = this.#meanings.get(constant);
    if (meaning)
      return { term: apply(meaning, args), steps: [atHead(hypothesis(equals(constant, meaning)))] };
    const entry = symbols.headEntry(term);
    if (entry?.kind !== 'function' || theory.terminates(entry.name) || term.variables.length > 0)
      return undefined;
    const selection = select(symbols, entry, args);
    if (selection?.kind !== 'clause') return undefined;
    const count = entry.definition.params.length;
    const guard = apply(constantOf(domainOf(entry.definition), constant.typeArgs), args.slice(0, count));
    const proof = this.#oracle.truth(guard) && this.#introduce(guard);
    if (!proof) return undefined;
    const { index, values } = selection;
    const terms = entry.clauses[index].variables.map((v) => values.get(v) as Term);
    const instance: Instance = { fact: { kind: 'equation', constant, index }, terms, proofs: [proof] };
    const steps: Step[] = [{ kind: 'function', count, steps: [{ kind: 'equation', instance }] }];
    return { term: theory.rules([]).steps(steps, term, [], []), steps };
  }

  /** Goes on with a consequence of a hypothesis in its place. */
  #replace(
    sequent: Sequent,
    fact: Term,
    instance: Instance,
    formula: Term,
    branch: Branch,
  ): Proved | undefined {
    const proved = this.#from(without(sequent, fact), [formula], branch);
    return proved && claiming(instance, formula, factsOf(sequent))(proved);
  }

  /** A contradiction from one closed hypothesis alone. */
  #refute(fact: Term): Proved | undefined {
    const atom = denied(fact);
    const attempt = (): Derivation | undefined => {
      if (isQuantified(fact)) return this.#instantiate(fact);
      if (!atom || !this.#isAtom(atom))
        return this.#from(sequentOf(FALSE), [fact], { focus: fact, guesses: 0 })?.proof;
      const proof = this.#introduce(atom);
      const steps: Step[] = [{ kind: 'equation', instance: hypothesis(fact) }];
      return proof && applying({ ...claim(atom, proof), steps });
    };
    const proof = this.#once(not(fact), attempt);
    return proof && { proof, uses: new Set([fact]) };
  }

  /** Instances of a hypothesis that are false, at least for some values of its free variables. */
  #exceptions(universal: Term): readonly Specialisation[] {
    const { variables, premises, conclusion } = openUp(universal);
    const unknowns = [...variables, ...universal.variables];
    const { rows } = this.#oracle.solutions(not(implies(premises, conclusion)), unknowns, MOST_WITNESSES);
    return rows.map((row) => specialise(universal, row.slice(0, variables.length)));
  }

  #instantiate(universal: Term): Derivation | undefined {
    for (const { instance, formula } of this.#exceptions(universal)) {
      const proved = this.#from(sequentOf(FALSE), [formula], { guesses: 0 });
      if (proved) return { rule: 'have', instance, next: proved.proof };
    }
    return undefined;
  }

  #introduce(atom: Term): Derivation | undefined {
    return this.#once(equals(atom, TRUE), () => {
      for (const { goals, derive } of introductions(this.#context.symbols, this.#oracle, atom)) {
        const proofs: (Derivation | undefined)[] = [];
        if (goals.every((goal) => proofs.push(this.prove(goal)) && proofs.at(-1)))
          return derive(proofs as Derivation[]);
      }
      return undefined;
    });
  }

  /** Uses what follows from an atom: as part of the present induction if it can be, or else by one of its own. */
  #bound(sequent: Sequent, entry: Entry, branch: Branch): Proved | undefined {
    const { atom, variables, consequence } = entry;
    const held = branch.invariant?.hypothesisFor(atom);
    if (branch.invariant && held && factsOf(sequent).includes(held))
      return this.#replace(sequent, atom, branch.invariant.use(entry), consequence, branch);
    const proof = this.#once(statementOf(entry), () => {
      const invariant = new Invariant(this.#context.theory, entry, this.#inductions++, []);
      return invariant.prove(
        (premises, hypotheses, goal) =>
          this.#from(sequentOf(goal), [...premises, ...hypotheses], { invariant, guesses: 0 })?.proof,
      );
    });
    const instance = proof && {
      ...claim(statementOf(entry), proof),
      terms: variables,
      proofs: [given(atom)],
    };
    return instance && this.#replace(sequent, atom, instance, consequence, branch);
  }

  /** One case for each rule that might have given an atom. */
  #invert(sequent: Sequent, atom: Term, branch: Branch): Proved | undefined {
    const entry = { variables: [], atom, consequence: FALSE };
    const rest = without(sequent, atom);
    const proof = new Invariant(this.#context.theory, entry, this.#inductions++, formulasOf(sequent)).prove(
      (premises, _, conclusion) => this.#from({ ...rest, conclusion }, premises, branch)?.proof,
    );
    if (!proof) return undefined;
    const { proof: whole } = by({ ...claim(statementOf(entry), proof), proofs: [given(atom)] });
    return { proof: whole, uses: new Set(factsOf(sequent)) };
  }

  /** Narrows the variables down. The steps that are sure to end come first. */
  #analyse(sequent: Sequent, facts: readonly Term[], branch: Branch): Proved | undefined {
    const context = this.#context;
    const on = (blocker: Blocker, next: Branch): Proved | undefined =>
      split(context, sequent, blocker)((each) => this.#close(each, next));
    const plain = facts.filter((fact) => !isQuantified(fact) && !isQuantified(denied(fact) ?? fact));
    const forced =
      this.#finiteIn(facts) ?? forcedSplit(context, sequent, plain, true) ?? equivalenceIn(plain);
    if (forced) return on(forced, branch);
    const atoms = plain.filter((fact) => this.#isAtom(fact));
    const inverse = this.#inverseIn(plain);
    for (const atom of inverse ? [] : atoms) {
      const entry = this.#answers(atom);
      const proved = entry && this.#bound(sequent, entry, branch);
      if (proved) return proved;
      if (entry) break;
    }
    if (branch.guesses >= MOST_GUESSES) return undefined;
    const deeper = { ...branch, guesses: branch.guesses + 1 };
    if (inverse) return on(inverse, deeper);
    const number = this.#numberIn(plain);
    if (number) return on(number, deeper);
    const [atom] = atoms.toSorted((a, b) => closedArguments(b) - closedArguments(a));
    if (atom) return this.#invert(sequent, atom, deeper);
    const exception = facts
      .filter(isQuantified)
      .flatMap((universal) => this.#exceptions(universal))
      .find(({ formula }) => !sequent.instances.includes(formula));
    if (exception) return withInstances(context, sequent, [exception])((each) => this.#close(each, deeper));
    const [optional] = optionalSplits(context, sequent);
    return optional && on(optional, deeper);
  }

  /** A variable whose type has only a few values. */
  #finiteIn(facts: readonly Term[]): Blocker | undefined {
    const { symbols, recursion } = this.#context;
    const countOf = (type: Type): number =>
      symbols.datatype(type) && !recursion.isRecursive(type)
        ? symbols
            .constructors(type)
            .map((each) => uncurry(each.type).from.reduce((product, field) => product * countOf(field), 1))
            .reduce((sum, count) => sum + count)
        : Infinity;
    const subject = facts
      .flatMap(({ variables }) => variables)
      .find(({ type }) => countOf(type) <= MOST_VALUES);
    return subject && { subject, hints: [] };
  }

  /** What a call waits for, where its value is known. */
  #inverseIn(facts: readonly Term[]): Blocker | undefined {
    for (const fact of facts) {
      const sides = denied(fact) ? [] : (operands('=', fact) ?? []);
      if (!sides.some(({ variables }) => variables.length === 0)) continue;
      for (const part of subterms(fact)) {
        const blocker = part.loose === 0 && !isArrow(part.type) && criticalOf(this.#context, part);
        if (blocker) return blocker;
      }
    }
    return undefined;
  }

  /** One of the few values that arithmetic leaves for a variable. */
  #numberIn(facts: readonly Term[]): Blocker | undefined {
    const { symbols, solver } = this.#context;
    for (const v of new Set(facts.flatMap(({ variables }) => variables))) {
      const own = facts.filter((fact) => fact.variables.every((w) => w === v) && solver.understands(fact));
      if (!symbols.sort(v.type) || own.length === 0) continue;
      const { rows, complete } = this.#oracle.solutions(and(own), [v], MOST_GUESSES);
      if (complete && rows.length > 0) return { subject: equals(v, rows[0][0]), hints: [] };
    }
    return undefined;
  }

  /** All the values of its variables at which an atom holds, if they are few and plain. */
  #answers(atom: Term): Entry | undefined {
    const { variables } = atom;
    if (variables.length === 0) return undefined;
    const { rows, complete } = this.#oracle.solutions(atom, variables, MOST_ANSWERS);
    if (
      !complete ||
      (rows.length > 0 && variables.some(({ type }) => holdsFunction(this.#context.symbols, type)))
    )
      return undefined;
    const consequence = or(rows.map((row) => and(row.map((value, i) => equals(variables[i], value)))));
    return { variables, atom, consequence };
  }

  #isAtom(formula: Term): boolean {
    return this.#context.symbols.headEntry(formula)?.kind === 'predicate';
  }
}

function factsOf({ facts }: Sequent): readonly Term[] {
  return facts.map(({ formula }) => formula);
}

/** How many of its first arguments are known. Rules mostly compute the later ones from those. */
function closedArguments(atom: Term): number {
  return [...argsOf(atom), atom].findIndex(({ variables }) => variables.length > 0);
}

function without(sequent: Sequent, fact: Term): Sequent {
  return { ...sequent, facts: sequent.facts.filter(({ formula }) => formula !== fact) };
}

/** The proofs that a lemma might be given. One follows the prover's own most closely, and that is the one to rely on. */
import type { ProofText } from '../filling.ts';

import { match } from '../search/matching.ts';
import { implies, operands, TRUE } from '../trusted/logic/formulas.ts';
import { substitute } from '../trusted/logic/substitution.ts';
import { subterms, type Term, type Variable } from '../trusted/logic/terms.ts';
import type { Case } from './cases.ts';
import type { Claim } from './claims.ts';
import { inlined } from './inlining.ts';
import { block, caseLine, indented, quoted, shown, usingLine, wrapped } from './layout.ts';
import { type Closer, CLOSERS, onAllGoals } from './methods.ts';
import type { Names } from './phrasing.ts';
import { orRefusal, Refusal } from './refusal.ts';
import { type Scheme, schemeOf } from './schemes.ts';
import { simultaneousOf } from './simultaneous.ts';
import { allSplits, allUses, type Argument, type Lemma, merged, type Sketch, type Values } from './sketch.ts';
import { type Scope, Steps } from './steps.ts';

import { type Setting, type Tool, Tools } from './tools.ts';
import { existentialsOf, traitsOfStatement } from './traits.ts';

export interface Proofs {
  readonly candidates: readonly ProofText[];
  /** Why none is reliable. */
  readonly reason: string | null;
}

export interface Writing extends Setting {
  /** Whether a lemma is a fact already. */
  isCitable(lemma: Lemma): boolean;
  /** Why a new lemma's proof cannot be relied on. */
  doubtOf(name: string): string | null;
  readonly isChecked: boolean;
}

/** An induction on the lemma as it stands. */
interface Direct {
  readonly scheme: Scheme;
  /** The lemma's terms for the induction's variables. */
  readonly values: Values;
  readonly names: Names;
}

interface Text {
  readonly lines: readonly string[];
  readonly steps: Steps;
}

/** How much of the sketch is written: one method, the cases of its induction, or also the splits within those. */
type Detail = 'line' | 'cases' | 'blocks';

const MOST_LINES = 120;

export function proofsOf(claim: Claim, argument: Argument, writing: Writing): Proofs {
  return new Prover(claim, argument, writing).proofs();
}

class Prover {
  readonly #claim: Claim;
  readonly #argument: Argument;
  readonly #writing: Writing;

  constructor(claim: Claim, argument: Argument, writing: Writing) {
    this.#claim = claim;
    this.#argument = argument;
    this.#writing = writing;
  }

  proofs(): Proofs {
    const direct = orRefusal(() => this.#direct());
    const write = (closer?: Closer, detail: Detail = 'blocks'): Text | Refusal =>
      orRefusal(() => {
        const text =
          direct && !(direct instanceof Refusal) ? this.#byInduction(direct, closer, detail) : undefined;
        if (text) return text;
        if (this.#claim.lemma.induction)
          throw direct instanceof Refusal
            ? direct
            : new Refusal('its induction is none that Isabelle has at this place');
        return this.#simultaneously(closer) ?? this.#withoutInduction(closer, detail);
      });
    const own = write();
    const reason = own instanceof Refusal ? own.message : this.#doubtOf(own);
    const others = !this.#writing.isChecked
      ? []
      : [
          ...this.#guesses(),
          ...CLOSERS.map((closer) => write(closer, 'line')),
          write(undefined, 'cases'),
          ...CLOSERS.slice(1).map((closer) => write(closer)),
        ];
    const candidates = [own, ...others].flatMap((each): readonly ProofText[] => {
      if (each instanceof Refusal || each.lines.length > MOST_LINES) return [];
      const { lines, steps } = each;
      const isBlock = lines.some((line) => line.startsWith('proof'));
      const whole = isBlock
        ? lines.map((line) => (line.startsWith('using') ? `  ${line}` : line))
        : indented(joined(lines));
      return [
        {
          text: whole.flatMap(wrapped).join('\n'),
          needs: [...steps.needs],
          isReliable: each === own && reason === null,
        },
      ];
    });
    const unique = candidates.filter(
      ({ text }, i) => candidates.findIndex((other) => other.text === text) === i,
    );
    return { candidates: unique, reason };
  }

  #doubtOf({ lines, steps }: Text): string | null {
    if (lines.length > MOST_LINES) return 'its proof is too large to be written out';
    return (
      [...steps.doubts].at(0) ??
      [...steps.needs].map(this.#writing.doubtOf).find((why) => why !== null) ??
      null
    );
  }

  /** Proofs without a lemma, as Isabelle's automation may know what the prover had to find. */
  #guesses(): readonly Text[] {
    const { lemma, names, isSeveral } = this.#claim;
    const { opening, sketch } = this.#argument;
    const whole = merged([sketch, ...(opening?.induction.cases.map((each) => each.sketch) ?? [])]);
    const bare = {
      uses: allUses(whole).filter(({ kind }) => kind === 'unfolding' || kind === 'rule'),
      splits: [],
    };
    const facts = this.#facts();
    const lines = (['simp', 'auto', 'blast'] as const).map((closer) => {
      const steps = this.#steps(bare, closer);
      return { steps, lines: steps.line(bare, { names: new Map(), facts }, isSeveral) };
    });
    const subjects = lemma.variables.filter(
      (each) => names.has(each) && this.#argument.symbols.datatype(each.type),
    );
    const inductions = (isSeveral ? [] : subjects.slice(0, 3)).map((subject) => {
      const steps = this.#steps(bare, 'auto');
      const method = `by (induction ${names.get(subject)}) ${onAllGoals(steps.method(bare))}`;
      return { steps, lines: [...usingLine(facts), method] };
    });
    return [...lines, ...inductions];
  }

  #steps(sketch: Sketch, closer: Closer | undefined): Steps {
    const { lemma, source, traits: given = [], ambient = [], doubt } = this.#claim;
    const { symbols, opening } = this.#argument;
    const traits = [
      ...traitsOfStatement(lemma, source, sketch, this.#writing.definitions),
      ...given,
      ...(opening ? ['induction'] : []),
    ];
    const steps = new Steps(
      this.#writing,
      symbols,
      new Tools(this.#writing, symbols, lemma, source, sketch),
      closer,
      { traits, ambient, sought: existentialsOf(lemma.conclusion) },
    );
    if (doubt) steps.doubts.add(doubt);
    return steps;
  }

  /** The lemma's own assumptions, perhaps in another `order`, which counts from 1. */
  #facts(order?: readonly number[]): readonly string[] {
    const { assumed } = this.#claim;
    return assumed ? [`${assumed.name}${order ? `(${order.join(',')})` : ''}`] : [];
  }

  #simultaneously(closer: Closer | undefined): Text | undefined {
    const found = simultaneousOf(this.#claim, this.#argument.sketch, this.#writing.definitions);
    if (!found) return undefined;
    const sketch = this.#inlined(found.sketch);
    const steps = this.#steps(sketch, closer);
    return { steps, lines: [`by (${found.method}) ${onAllGoals(steps.method(sketch))}`] };
  }

  #inlined(sketch: Sketch): Sketch {
    return inlined(sketch, (lemma) => this.#writing.isCitable(lemma));
  }

  #withoutInduction(closer: Closer | undefined, detail: Detail): Text {
    const { names, assumed, premises, isSeveral } = this.#claim;
    const sketch = this.#inlined(this.#argument.sketch);
    const steps = this.#steps(sketch, closer);
    const scope = { names, facts: this.#facts() };
    if (detail !== 'blocks' || isSeveral || !steps.needsBlock(sketch, scope))
      return { steps, lines: steps.line(sketch, scope, isSeveral) };
    if (premises === (assumed?.count ?? 0)) return { steps, lines: steps.proof(sketch, scope) };
    const proof = steps.proof(sketch, { names, facts: [...scope.facts, 'prems'] });
    return {
      steps,
      lines: block('goal_cases', [[caseLine('1', [], 'prems'), ...shown('show ?case', proof)]], undefined),
    };
  }

  /** The opening induction, if Isabelle can make it on the lemma as it stands. */
  #direct(): Direct | undefined {
    const { opening, symbols } = this.#argument;
    const { lemma, names, isSeveral, assumed, premises } = this.#claim;
    if (!opening || isSeveral) return undefined;
    const { induction, values } = opening;
    const cases = induction.cases.map((each) => ({ ...each, sketch: this.#inlined(each.sketch) }));
    const scheme = schemeOf({ ...induction, cases }, symbols, this.#writing.definitions);
    const variables = induction.variables.filter((each) => !scheme.solved.has(each));
    const formula = implies(induction.premises, induction.conclusion);
    const terms = variables
      .filter((each) => formula.variables.includes(each))
      .map((each) => values.get(each));
    const isRenaming =
      new Set(terms).size === terms.length &&
      terms.every((each) => lemma.variables.includes(each as Variable));
    const own = new Map(
      variables.flatMap((each) => {
        const name = names.get(values.get(each) as Variable);
        return name === undefined ? [] : [[each, name] as const];
      }),
    );
    const isNamed = [...scheme.subjects, scheme.major ?? []]
      .flat()
      .every((term) => term.variables.every((each) => own.has(each)));
    if (!isRenaming || !isNamed) return undefined;
    const position = scheme.major ? this.#positionOf(scheme.major, values) : 0;

    const isFirst =
      position === 0 ? !scheme.major || premises > 0 : position > 0 && position < (assumed?.count ?? 0);
    return isFirst ? { scheme, values, names: own } : undefined;
  }

  #positionOf(major: Term, values: Values): number {
    return this.#claim.lemma.premises.indexOf(substitute(major, values));
  }

  /** Undefined if the cases need names that the lemma does not give. */
  #byInduction(
    { scheme, values, names }: Direct,
    closer: Closer | undefined,
    detail: Detail,
  ): Text | undefined {
    const { lemma, assumed, premises } = this.#claim;
    const { phrasing } = this.#writing;
    const before = allUses(this.#inlined(this.#argument.sketch)).filter(
      (use) => use.kind !== 'lemma' || !use.lemma.induction,
    );
    const outer = { uses: before.filter(({ kind }) => kind !== 'witness'), splits: [] };
    const steps = this.#steps(merged([outer, scheme.sketch]), closer);
    if (detail === 'cases') steps.flatten();
    if (scheme.doubt) steps.doubts.add(scheme.doubt);
    const arbitrary = scheme.arbitrary.filter((each) => names.has(each));
    const method = [
      'induction',
      ...scheme.subjects.map((each) => phrasing.argument(each, names)),
      ...(arbitrary.length > 0 ? ['arbitrary:', ...arbitrary.map((each) => names.get(each))] : []),
      ...(scheme.rule ? ['rule:', scheme.rule] : []),
    ].join(' ');
    const position = scheme.major ? this.#positionOf(scheme.major, values) : 0;
    const order = [position, ...[...Array(assumed?.count).keys()].filter((i) => i !== position)].map(
      (i) => i + 1,
    );
    const using = usingLine(this.#facts(position > 0 ? order : undefined));
    const cases = (scheme.cases ?? []).map((each) => {
      const sketch = merged([outer, each.sketch]);
      const [named, fields] = steps.naming(
        each.variables,
        { names, facts: [] },
        scheme.subjects.filter((term) => !arbitrary.includes(term as Variable)),
      );
      const scope = { ...named, ...this.#factsOf(each, { scheme, values, names }, named.names) };
      const line = caseLine(each.name, [
        ...fields,
        ...arbitrary.map((variable) => names.get(variable) as string),
      ]);
      return { sketch, scope, line, isSpecial: detail !== 'line' && steps.isSpecial(sketch, scope) };
    });
    if (!cases.some(({ isSpecial }) => isSpecial))
      return {
        steps,
        lines: [...using, `by (${method}) ${onAllGoals(steps.method(merged([outer, scheme.sketch])))}`],
      };
    if (lemma.variables.some((each) => !this.#claim.names.has(each)) || premises < lemma.premises.length)
      return undefined;
    const written = cases
      .filter(({ isSpecial }) => isSpecial)
      .map(({ sketch, scope, line }) => [line, ...shown('show ?case', steps.proof(sketch, scope))]);
    const rest = cases.filter(({ isSpecial }) => !isSpecial).map(({ sketch }) => sketch);
    const closing = rest.length > 0 ? onAllGoals(steps.method(merged(rest))) : undefined;
    return { steps, lines: [...using, ...block(`(${method})`, written, closing)] };
  }

  /** The assumptions of a case. Its induction hypotheses are given at their instances, if the simplifier would not find those. */
  #factsOf(
    { name, variables, sketch, hypotheses, hasPremises }: Case,
    { scheme, values }: Direct,
    names: Names,
  ): Omit<Scope, 'names'> {
    const { lemma } = this.#claim;
    const { phrasing } = this.#writing;
    const general = [...scheme.arbitrary, ...(scheme.bounded?.flatMap(({ variables }) => variables) ?? [])];
    const major = scheme.major && substitute(scheme.major, values);
    const premises = lemma.premises.filter((each) => each !== major);
    const bounds = scheme.bounded?.map((each) => substitute(each, values)) ?? [];
    const order = [
      ...new Set([...bounds, ...premises, lemma.conclusion].flatMap((each) => phrasing.variablesIn(each))),
    ].flatMap((each) => general.find((own) => values.get(own) === each) ?? []);
    const uses = allUses(sketch).filter((use) => use.kind === 'hypothesis');
    const isFound =
      this.#isRewriteRule(order.map((each) => values.get(each) as Variable)) &&
      !scheme.bounded &&
      !allSplits(sketch).some(
        ({ term, waiting }) =>
          waiting.length > 0 &&
          variables.includes(term as Variable) &&
          term.type === scheme.subjects[0]?.type,
      );
    const isFollowed = uses.every((use) => order.every((each) => use.values?.has(each)));
    const isWritable = uses.every((use) =>
      order.every((each) =>
        use.values?.get(each)?.variables.every((own) => names.has(own) || fieldsIn(sketch).includes(own)),
      ),
    );
    if (order.length === 0 || uses.length === 0 || isFound || !hypotheses || !isFollowed || !isWritable)
      return { facts: [quoted(name)] };
    const fact = (suffix: string): string => quoted(`${name}.${suffix}`);
    return {
      facts: [...(hasPremises ? [fact('hyps')] : []), ...(premises.length > 0 ? [fact('prems')] : [])],
      hypothesis: (use): Tool => ({
        kind: 'instance',
        name: fact(hypotheses),
        terms: order.map((each) => use.values?.get(each)),
        otherwise: 'fact',
      }),
    };
  }

  /** Whether the simplifier finds the values of these variables in an induction hypothesis by its left side. */
  #isRewriteRule(variables: readonly Variable[]): boolean {
    const { premises, conclusion } = this.#claim.lemma;
    const { definitions, orientation } = this.#writing;
    const [left = conclusion, right = TRUE] = operands('=', conclusion) ?? [];
    const others = [right, ...premises].flatMap((each) => [...subterms(each)]);
    return (
      definitions.entityOf(left)?.meaning.kind === 'function' &&
      !orientation.hasArithmetic(left) &&
      variables.every((each) => left.variables.includes(each)) &&
      !others.some((each) => match(left, each, variables, { terms: new Map() }))
    );
  }
}

function fieldsIn({ splits }: Sketch): readonly Variable[] {
  return splits.flatMap(({ branches }) =>
    branches.flatMap(({ fields, sketch }) => [...fields, ...fieldsIn(sketch)]),
  );
}

/** `using` and `by` share a line if they fit. */
function joined(lines: readonly string[]): readonly string[] {
  return lines.join(' ').length < 90 ? [lines.join(' ')] : lines;
}

/** The proofs that a lemma might be given. One follows the prover's own most closely, and that is the one to rely on. */
import type { ProofText } from '../filling.ts';
import type { Variable } from '../trusted/logic/terms.ts';
import type { Claim } from './claims.ts';
import { type Direct, directOf } from './direct.ts';
import { isSimplified } from './facts.ts';
import { factsOf } from './hypotheses.ts';
import { inlined } from './inlining.ts';
import { Kits } from './kits.ts';
import { block, caseLine, indented, shown, usingLine, wrapped } from './layout.ts';
import { type Closer, CLOSERS, onAllGoals } from './methods.ts';
import { orRefusal, Refusal } from './refusal.ts';
import type { Setting } from './setting.ts';
import { simultaneousOf } from './simultaneous.ts';
import { allUses, type Argument, type Lemma, merged, type Sketch, type Use } from './sketch.ts';
import { Steps } from './steps.ts';
import { Tools } from './tools.ts';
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
    const direct = orRefusal(() =>
      directOf(this.#claim, this.#argument, this.#writing.definitions, (sketch) => this.#inlined(sketch)),
    );
    const write = (closer?: Closer, detail: Detail = 'blocks'): Text | Refusal =>
      orRefusal(() => {
        const text =
          direct && !(direct instanceof Refusal)
            ? ((closer ? undefined : this.#byRewriting(direct)) ?? this.#byInduction(direct, closer, detail))
            : undefined;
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
          needs: [...steps.kits.needs],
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
      [...steps.kits.doubts].at(0) ??
      [...steps.kits.needs].map(this.#writing.doubtOf).find((why) => why !== null) ??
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
    const tools = new Tools(this.#writing, symbols, lemma, source, sketch);
    const kits = new Kits(this.#writing, symbols, tools, {
      traits,
      ambient,
      sought: existentialsOf(lemma.conclusion),
    });
    const steps = new Steps(this.#writing, symbols, kits, closer);
    if (doubt) steps.kits.doubts.add(doubt);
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

  /** The prover may have made an induction where `Main`'s rules will do, or those and one lemma of the induction. */
  #byRewriting({ scheme }: Direct): Text | undefined {
    const { lemma, names, source } = this.#claim;
    const { cite, orientation } = this.#writing;
    if (lemma.premises.length > 0 || !source || this.#claim.traits?.length) return undefined;
    const settles = (use: Use): boolean => {
      const fact = use.kind === 'lemma' ? cite(use.lemma).fact : undefined;
      return fact !== undefined && orientation.directionOf(fact) === 'forwards' && isSimplified(lemma, fact);
    };
    const uses = isSimplified(lemma) ? [] : allUses(scheme.sketch).filter(settles).slice(0, 1);
    if (uses.length === 0 && !isSimplified(lemma)) return undefined;
    const sketch = { uses, splits: [] };
    const steps = this.#steps(sketch, 'simp');
    const isRewritten = uses.every((use) =>
      steps.kits.tools.of(use).every(({ kind }) => kind !== 'instance'),
    );
    return isRewritten ? { steps, lines: steps.line(sketch, { names, facts: [] }) } : undefined;
  }

  /** Undefined if the cases need names that the lemma does not give. */
  #byInduction(direct: Direct, closer: Closer | undefined, detail: Detail): Text | undefined {
    const { scheme, names, position } = direct;
    const { lemma, assumed, premises } = this.#claim;
    const { phrasing } = this.#writing;
    const before = allUses(this.#inlined(this.#argument.sketch)).filter(
      (use) => use.kind !== 'lemma' || !use.lemma.induction,
    );
    const outer = { uses: before.filter(({ kind }) => kind !== 'witness'), splits: [] };
    const steps = this.#steps(merged([outer, scheme.sketch]), closer);
    if (detail === 'cases') steps.flatten();
    if (scheme.doubt) steps.kits.doubts.add(scheme.doubt);
    const arbitrary = scheme.arbitrary.filter((each) => names.has(each));
    const method = [
      'induction',
      ...scheme.subjects.map((each) => phrasing.argument(each, names)),
      ...(arbitrary.length > 0 ? ['arbitrary:', ...arbitrary.map((each) => names.get(each))] : []),
      ...(scheme.rule ? ['rule:', scheme.rule] : []),
    ].join(' ');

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
      const scope = { ...named, ...factsOf(each, direct, named.names, lemma, this.#writing) };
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
}

/** `using` and `by` share a line if they fit. */
function joined(lines: readonly string[]): readonly string[] {
  return lines.join(' ').length < 90 ? [lines.join(' ')] : lines;
}

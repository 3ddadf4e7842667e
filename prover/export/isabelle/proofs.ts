/** A derivation as a structured proof. Each of its rules becomes one `rule` of Isabelle's. */
import type { Derivation, Rules } from '../../trusted/kernel/index.ts';
import { equals, FALSE, hasValue, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, type Term, transformer, type Variable } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { refutationLemma } from './arithmetic.ts';
import { Calculator } from './calculations.ts';
import { Citer, type Resolve } from './citations.ts';
import { Unexportable } from './document.ts';
import { assumption, type Frame, type Layer, type Opening, opening } from './frame.ts';
import { blocks, by, introduction } from './methods.ts';
import { fact } from './prelude.ts';
import { type Scene, withAttribute, type Writer } from './scene.ts';

/** The proof text after a statement. If it ends a calculation, the statement has to begin with `finally`. */
interface Ending {
  readonly proof: readonly string[];
  readonly isFinal?: boolean;
}

export class ProofWriter implements Writer {
  readonly scene: Scene;
  readonly rules: Rules;
  readonly citer: Citer;
  readonly calculator: Calculator;

  constructor(scene: Scene, rules: Rules, resolve: Resolve) {
    this.scene = scene;
    this.rules = rules;
    this.citer = new Citer(this, resolve);
    this.calculator = new Calculator(this);
  }

  /** The proof text of a goal whose statement has just been written. */
  proof(outer: Frame, goal: Term, derivation: Derivation): readonly string[] {
    const frame = outer.inner();
    const { proof, isFinal } = this.#follow(frame, goal, derivation, []);
    if (frame.lines.length === 0) return proof;
    frame.write(`${isFinal ? 'finally ' : ''}show ?thesis`, proof);
    return blocks([], [frame]);
  }

  /** A block that fixes and assumes so many layers of a goal, and shows the rest. */
  block(
    outer: Frame,
    formula: Term,
    count: number,
    derivation: Derivation,
    inductive: readonly number[] = [],
  ): Frame {
    const frame = outer.inner();
    const { parts, conclusion, proof } = opening(formula, count, derivation);
    let [variables, premises] = [[] as Variable[], 0];
    for (const [i, [layer, part]] of parts.entries()) {
      if (layer === 'fix') variables.push(part as Variable);
      if (layer === 'assume') this.#assume(frame, part, inductive.includes(premises++) ? 'IH' : 'h');
      else if (parts[i + 1]?.[0] !== 'fix') variables = (this.#fix(frame, variables), []);
    }
    this.#show(frame, `"${frame.printer.term(conclusion)}"`, conclusion, proof);
    return frame;
  }

  /** A case of a function's own rule. Each hypothesis is stated anew, with the quantifiers and conditions of its shape. */
  recursiveCase(
    outer: Frame,
    index: number,
    { parts, conclusion, proof }: Opening,
    shapes: readonly (readonly Layer[])[],
  ): Frame {
    const frame = outer.inner();
    const variables = parts.flatMap(([layer, part]) => (layer === 'fix' ? [part as Variable] : []));
    frame.bind(variables);
    frame.lines.push(
      `case prems: (${[index + 1, ...variables.map((v) => frame.printer.name(v))].join(' ')})`,
    );
    const conditions = `erule asm_rl sym ${fact(this.scene.document, 'not_if_False')}`;
    for (const [i, [, hypothesis]] of parts.slice(variables.length).entries())
      frame.have('IH', hypothesis, by([...shapes[i].map(introduction), `rule prems; ${conditions}`]));
    this.#show(frame, `"${frame.printer.term(conclusion)}"`, conclusion, proof);
    return frame;
  }

  #fix(frame: Frame, variables: readonly Variable[]): void {
    // One `fix` cannot bind a name twice, so a repeated variable starts another.
    const repeated = variables.findIndex((v, i) => variables.indexOf(v) < i);
    const first = repeated < 0 ? variables : variables.slice(0, repeated);
    frame.bind(first);
    if (first.length > 0) frame.lines.push(`fix ${frame.printer.declare(first)}`);
    if (repeated > 0) this.#fix(frame, variables.slice(repeated));
  }

  #assume(frame: Frame, formula: Term, prefix: 'h' | 'IH'): void {
    const name = frame.label(prefix);
    frame.lines.push(`assume ${name}: "${frame.printer.term(formula)}"`);
    frame.know(formula, { name });
  }

  #show(frame: Frame, statement: string, goal: Term, derivation: Derivation): void {
    const { proof, isFinal } = this.#follow(frame, goal, derivation, []);
    frame.write(`${isFinal ? 'finally ' : ''}show ${statement}`, proof);
  }

  /** Writes the facts that the proof needs. `methods` lead from the stated goal to this one. */
  #follow(frame: Frame, goal: Term, proof: Derivation, methods: readonly string[]): Ending {
    const { document } = this.scene;
    switch (proof.rule) {
      case 'apply':
        return { proof: this.citer.closing(frame, goal, proof.instance, methods) };
      case 'have':
        this.citer.stated(frame, proof.instance);
        return this.#follow(frame, goal, proof.next, methods);
      case 'obtain': {
        const [range] = argsOf(argsOf(proof.formula)[0]);
        const denial = this.citer.stated(frame, { fact: { kind: 'hypothesis', formula: proof.formula } });
        const [formula, name] = [equals(apply(range, [proof.variable]), FALSE), frame.label('h')];
        frame.bind([proof.variable], true);
        const statement = `obtain ${frame.printer.declare([proof.variable])} where ${name}: "${frame.printer.term(formula)}"`;
        frame.write(statement, by([`rule ${fact(document, 'counterexample')}[OF ${denial}]`]));
        frame.know(formula, { name });
        return this.#follow(frame, goal, proof.next, methods);
      }
      case 'rewrite':
        return this.#rewrite(frame, goal, proof, methods);
      case 'substitute':
        return this.#substitute(frame, goal, proof, methods);
      case 'fix':
      case 'assume': {
        const layers: Layer[] = [];
        for (let rest: Derivation = proof; rest.rule === 'fix' || rest.rule === 'assume'; rest = rest.next)
          layers.push(rest.rule);
        const { conclusion } = opening(goal, layers.length, proof);
        const rules = layers.map((layer) => (layer === 'fix' ? 'allI' : 'impI'));
        const isAll =
          layers.length > 1 && !operands('forall', conclusion) && !operands('implies', conclusion);
        const introductions = isAll
          ? [`intro ${[...new Set(rules)].join(' ')}`]
          : rules.map((rule) => `rule ${rule}`);
        return {
          proof: blocks([...methods, ...introductions], [this.block(frame, goal, layers.length, proof)]),
        };
      }
      case 'weaken': {
        let { next } = proof;
        for (let i = 0; i < proof.count; i++) next = { rule: 'assume', next };
        return this.#follow(frame, goal, next, methods);
      }
      case 'cases':
        return { proof: this.#cases(frame, goal, proof, methods) };
      case 'arithmetic': {
        const { source, statement, terms, premises } = refutationLemma(this.scene, goal, proof.refutation);
        const { name, formula } = this.citer.applied(
          frame,
          source,
          statement,
          terms,
          premises.map(assumption),
        );
        return {
          proof: by([...methods, `rule ${formula === goal ? name : withAttribute(name, 'THEN FalseE')}`]),
        };
      }
      case 'stuck':
        throw new Unexportable('its proof is unfinished');
    }
  }

  #rewrite(
    frame: Frame,
    goal: Term,
    { steps, next }: Derivation & { rule: 'rewrite' },
    methods: readonly string[],
  ): Ending {
    // One calculation reads better than two with a fact between them.
    if (next.rule === 'have') {
      this.citer.stated(frame, next.instance);
      return this.#rewrite(frame, goal, { rule: 'rewrite', steps, next: next.next }, methods);
    }
    if (next.rule === 'rewrite')
      return this.#rewrite(frame, goal, { ...next, steps: [...steps, ...next.steps] }, methods);
    const [last, before] = [steps.at(-1), steps.slice(0, -1)];
    const isDone = next.rule === 'apply' && next.instance.fact.kind === 'truth';
    if (isDone && last?.kind === 'known')
      return this.#rewrite(
        frame,
        goal,
        { rule: 'rewrite', steps: before, next: { rule: 'apply', instance: last.instance } },
        methods,
      );
    if (
      isDone &&
      last?.kind === 'compute' &&
      operands('=', goal) &&
      before.every(({ kind }) => kind === 'argument')
    ) {
      const [left, right] = argsOf(this.rules.steps(before, goal, frame.hypotheses, []));
      if (left === right) {
        const chain = this.calculator.meeting(frame, goal, before);
        if (chain.length === 1) return { proof: by([...methods, 'rule refl']) };
        if (methods.length === 0) return this.calculator.ending(frame, chain);
        return { proof: by([...methods, `rule ${this.calculator.named(frame, chain)}`]) };
      }
    }
    const { name, result } = this.calculator.equation(frame, goal, steps);
    if (name && isDone && result === TRUE)
      return { proof: by([...methods, `rule ${withAttribute(name, 'THEN eqTrueE')}`]) };
    return this.#follow(
      frame,
      result,
      next,
      name ? [...methods, `rule ${withAttribute(name, 'THEN iffD2')}`] : methods,
    );
  }

  #substitute(
    frame: Frame,
    goal: Term,
    { variable, value, next }: Derivation & { rule: 'substitute' },
    methods: readonly string[],
  ): Ending {
    if (value.variables.includes(variable))
      throw new Unexportable('its proof replaces a variable by a term that contains it');
    const given = this.citer.stated(frame, {
      fact: { kind: 'hypothesis', formula: hasValue(variable, value) },
    });
    // The hypothesis may itself be cited with attributes, which cannot be nested in a method.
    const equation =
      value === TRUE || given.includes('[')
        ? frame.have(
            'e',
            equals(variable, value),
            by([`rule ${value === TRUE ? withAttribute(given, 'THEN eqTrueI') : given}`]),
          )
        : given;
    // One transformer for all the facts, as it visits the parts that they share only once.
    const replaced = transformer(
      (part) => !part.variables.includes(variable),
      () => value,
    );
    frame.revise((formula, reference) => {
      if (!formula.variables.includes(variable)) return [[formula, reference]];
      const revised = replaced(formula);
      if (frame.reference(revised)) return [];
      return [[revised, { ...reference, name: withAttribute(reference.name, `unfolded ${equation}`) }]];
    });
    return this.#follow(
      frame,
      replaced(goal),
      next,
      goal.variables.includes(variable) ? [...methods, `unfold ${equation}`] : methods,
    );
  }

  #cases(
    outer: Frame,
    goal: Term,
    { term, branches }: Derivation & { rule: 'cases' },
    methods: readonly string[],
  ): readonly string[] {
    const { symbols, types, document } = this.scene;
    const frames = symbols.constructors(term.type).map((constructor, i) => {
      const { fields, proof } = branches[i];
      const frame = outer.inner();
      this.#fix(frame, fields);
      this.#assume(frame, hasValue(term, apply(constructor, fields)), 'h');
      this.#show(frame, `"${frame.printer.term(goal)}"`, goal, proof);
      return frame;
    });
    const rule = term.type === BOOL ? fact(document, 'bool_cases') : `${types.get(term.type.name)}.exhaust`;
    return blocks([...methods, `rule ${rule}[of "${outer.printer.term(term)}"]`], frames);
  }
}

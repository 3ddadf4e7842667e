/** Termination as people prove it: a list of measures, and for each call the kernel's proof that it descends. */
import type { Derivation, Measure, Obligation, Rules, Theorem } from '../../trusted/kernel/index.ts';
import { openUp } from '../../trusted/logic/conjecture.ts';
import { implies, operands, TRUE } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, subterms, type Term } from '../../trusted/logic/terms.ts';
import { indented } from './document.ts';
import { byMember } from './domains.ts';
import { Frame } from './frame.ts';
import { domainRules, entryOf, isNested, isTotal, total } from './functions.ts';
import { type Shown, tuple } from './layout.ts';
import { blocks, by } from './methods.ts';
import { fact } from './prelude.ts';
import { injected, newVariable, Printer } from './printer.ts';
import { isBranching, rankText } from './ranks.ts';
import type { Scene, Source } from './scene.ts';
import { functionOfDomain, type Group } from './vocabulary.ts';

/** A recursive call, and the goal that its measure is smaller. `caller` and `call` have the form `f_dom args`. */
interface Descent {
  readonly caller: Term;
  readonly call: Term;
  readonly goal: Obligation;
}

function functionOf(scene: Scene, atom: Term): string | undefined {
  return functionOfDomain(scene, headName(atom));
}

function speaksOfDomain(scene: Scene, formula: Term): boolean {
  return [...subterms(formula)].some((part) => functionOf(scene, part) !== undefined);
}

function isTrivial(formula: Term): boolean {
  const [left, right] = operands('=', formula) ?? [];
  return formula === TRUE || (left !== undefined && left === right);
}

/** The recursive calls in a termination proof: the places where it uses its induction hypothesis. */
function descentsIn(scene: Scene, rules: Rules, goal: Obligation, caller: Term): readonly Descent[] {
  const { conclusion, proof } = goal;
  const owed: Obligation[] = [];
  rules.follow(goal, owed);
  const isAtom = functionOf(scene, conclusion) !== undefined;
  if (isAtom && proof.rule === 'apply' && proof.instance.fact.kind === 'hypothesis' && owed.length === 1)
    return [{ caller, call: conclusion, goal: owed[0] }];
  const isClause =
    proof.rule === 'have' || (proof.rule === 'apply' && proof.instance.fact.kind === 'introduction');
  return owed.flatMap((each) => descentsIn(scene, rules, each, isAtom && isClause ? conclusion : caller));
}

/**
 * Writes `termination` for a theorem that a function's domain is everything, and says whether it could. A nested call
 * needs facts about the domain itself, and so its proof has to be followed step by step.
 */
export function terminateByMeasures(
  scene: Scene,
  theorem: Theorem,
  proof: Derivation,
  cited: ReadonlyMap<Theorem, Source>,
): boolean {
  const name = functionOf(scene, openUp(theorem.statement).conclusion);
  const induction =
    proof.rule === 'apply' && proof.instance.fact.kind === 'measure-induction' && proof.instance.fact;
  if (!name || !induction || scene.theory.terminates(name) || theorem.assumptions.length > 0) return false;
  if (isTotal(scene, name)) return true;
  const { definition, group: names } = entryOf(scene, name);
  const group = scene.groups.get(name) as Group;
  const isFinite = induction.measures.every(({ domain, components }) =>
    components.every(
      (component) =>
        !isBranching(
          scene,
          apply(
            component,
            domain.map((type) => newVariable('x', type)),
          ).type,
        ),
    ),
  );
  if (
    name !== names[0] ||
    !isFinite ||
    isNested(scene, definition) ||
    group.members.some(({ hidden }) => hidden.length > 0)
  )
    return false;
  const writer = scene.writerFor(cited);
  const descents = descentsIn(
    scene,
    writer.rules,
    { hypotheses: [], conclusion: theorem.statement, proof },
    theorem.statement,
  );
  if (descents.length !== domainRules(scene, definition).flatMap(({ premises }) => premises).length)
    return false;

  total(scene, group, () => {
    const outer = new Frame(new Printer(scene, group.typeVariables));
    const point = (printer: Printer, atom: Term): Shown =>
      injected(
        names.indexOf(functionOf(scene, atom) as string),
        names.length,
        tuple(argsOf(atom).map((arg) => printer.shown(arg, { isTyped: true }))),
      );
    const labels = descents.map(({ caller, call, goal }) => {
      const frame = outer.inner();
      // Leave out the induction hypotheses, and the trivial equations that remain from choosing the clause.
      const conditions = goal.hypotheses.filter(
        (formula) => !speaksOfDomain(scene, formula) && !isTrivial(formula),
      );
      const { variables } = implies([caller, ...conditions], call);
      frame.bind(variables);
      const given = conditions.map((formula) => {
        const label = frame.label('h');
        frame.know(formula, { name: label });
        return `${label}: "${frame.printer.term(formula)}"`;
      });
      const { printer } = frame;
      const statement = [
        `"${tuple([point(printer, call), point(printer, caller)]).text} ∈ ?R"`,
        ...(given.length > 0 ? [`if ${given.join(' and ')}`] : []),
        ...(variables.length > 0 ? [`for ${printer.declare(variables)}`] : []),
      ];
      const smaller = frame.have('p', goal.conclusion, writer.proof(frame, goal.conclusion, goal.proof));
      frame.write(
        'show ?thesis',
        by([`insert ${smaller}`, '(elim disjE conjE)?; simp only: in_measures prod.case sum.case simp_thms']),
      );
      const label = outer.label('p');
      outer.write(`have ${label}: ${statement.join(' ')}`, blocks([], [frame]));
      return label;
    });
    const conditions = `erule asm_rl sym ${fact(scene.document, 'False_if_not')}`;
    outer.write('show ?thesis', [
      `by (relation ?R) (rule wf_measures, (rule ${labels.join(' ')}; ${conditions})+)`,
    ]);
    const { unbound } = outer.printer;
    const lines = [
      `let ?R = "measures [${measuresText(scene, group, induction.measures, outer.printer, names).join(', ')}]"`,
      ...(unbound.size > 0 ? [`fix ${outer.printer.declare([...unbound.keys()])}`] : []),
      ...outer.lines,
    ];
    return ['proof -', ...indented(lines), 'qed'];
  });
  return true;
}

function measuresText(
  scene: Scene,
  group: Group,
  measures: readonly Measure[],
  outer: Printer,
  names: readonly string[],
): readonly string[] {
  const params = names.map((name) => entryOf(scene, name).definition.params);
  const length = Math.max(...measures.map(({ components }) => components.length));
  return Array.from({ length }, (_, level) => {
    const arms = byMember(group, outer, params, (printer, i) => {
      const component = measures[i].components.at(level);
      const size = component && apply(component, params[i]);
      return size ? rankText(scene, size.type, printer.shown(size)).text : '0';
    });
    return `λargs. case args of ${arms}`;
  });
}

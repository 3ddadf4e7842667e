/** Induction on datatypes, on measures and on the rules of predicates, each in the form that the kernel has. */
import type { Derivation, Measure, TheoryFact } from '../../trusted/kernel/index.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  lambda,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../trusted/logic/types.ts';
import { recursIn } from '../../search/moves.ts';
import { instantiation } from './citations.ts';
import { Unexportable } from './document.ts';
import { byCases, predicatesOf } from './domains.ts';
import { layersOf, opening } from './frame.ts';
import { tuple, word } from './layout.ts';
import { writeLemma } from './lemmas.ts';
import { fact as prelude } from './prelude.ts';
import { newVariable } from './printer.ts';
import { cycleOf, fieldsOf, isBranching, orderOf, rankText } from './ranks.ts';
import type { Scene, Source } from './scene.ts';
import type { Group } from './vocabulary.ts';
import { statementOf } from './statements.ts';

const STUCK: Derivation = { rule: 'stuck' };

/** A derivation that fixes and assumes the given parts. */
function introducing(parts: ReturnType<typeof opening>['parts'], last: Derivation): Derivation {
  return parts.reduceRight<Derivation>(
    (next, [layer, part]) =>
      layer === 'fix' ? { rule: 'fix', variable: part as Variable, next } : { rule: 'assume', next },
    last,
  );
}

export function datatypeInduction(
  scene: Scene,
  fact: TheoryFact & { readonly kind: 'datatype-induction' },
): Source {
  const { types } = fact;
  const names = types.map(({ name }) => scene.types.get(name));
  if (
    types.length === 1 &&
    types[0] !== BOOL &&
    cycleOf(scene, types[0]).length === 1 &&
    !scene.mutual.has(types[0].name)
  )
    return {
      name: `${names[0]}.induct`,
      parameters: ['P', names[0] as string],
      needs: [],
      isInduction: true,
    };

  // Isabelle's rule for any other type differs from the kernel's, which is derived by well-founded induction instead.
  const statement = statementOf(scene, fact);
  const { parts } = opening(statement, layersOf(statement).length, STUCK);
  const predicates = parts.slice(0, types.length).map(([, part]) => part);
  const cases = parts.flatMap(([layer, part]) => (layer === 'assume' ? [part] : []));
  const measures = types.map((type): Measure => {
    const x = newVariable('x', type);
    return { domain: [type], components: [lambda([x], x)] };
  });
  const induction = { kind: 'measure-induction', measures } as const;
  let rest = scene.theory.rules([]).instance({ fact: induction, terms: predicates }, [], []);
  const steps = types.map((type) => {
    const [step, next] = argsOf(rest);
    rest = next;
    const inner = opening(step, 1 + types.length, STUCK).parts;
    const [subject, ...hypotheses] = inner.map(([, part]) => part);
    const branches = scene.symbols
      .constructors(type)
      .map((constructor) =>
        branch(types, constructor, subject as Variable, hypotheses, cases.shift() as Term),
      );
    return introducing(inner, { rule: 'cases', term: subject, branches });
  });
  const terms = [...predicates, parts[parts.length - 1][1]];
  const proof = introducing(parts, { rule: 'apply', instance: { fact: induction, terms, proofs: steps } });
  return writeLemma(scene, { hint: `${names.join('_')}_induct`, statement, proof, isInduction: true });
}

function branch(
  types: readonly Type[],
  constructor: Constant,
  subject: Variable,
  hypotheses: readonly Term[],
  given: Term,
): { readonly fields: readonly Variable[]; readonly proof: Derivation } {
  const fields = fieldsOf(constructor);
  const value = apply(constructor, fields);
  const isBelow: Derivation = {
    rule: 'rewrite',
    steps: [{ kind: 'compute' }],
    next: { rule: 'apply', instance: { fact: { kind: 'truth' } } },
  };
  const proofs = fields.flatMap((field) => {
    const { from, to } = uncurry(field.type);
    if (!types.includes(to)) return [];
    const args = from.map((type) => newVariable('y', type));
    const formula = apply(lambda([subject], hypotheses[types.indexOf(to)]), [value]);
    const instance = {
      fact: { kind: 'hypothesis', formula },
      terms: [apply(field, args)],
      proofs: [isBelow],
    } as const;
    return [
      introducing(
        args.map((arg) => ['fix', arg]),
        { rule: 'apply', instance },
      ),
    ];
  });
  const next: Derivation = {
    rule: 'apply',
    instance: { fact: { kind: 'hypothesis', formula: given }, terms: fields, proofs },
  };
  return { fields, proof: { rule: 'substitute', variable: subject, value, next } };
}

export function measureInduction(
  scene: Scene,
  fact: TheoryFact & { readonly kind: 'measure-induction' },
): Source {
  const { measures } = fact;
  const length = Math.max(1, ...measures.map(({ components }) => components.length));
  const points = measures.map(({ domain }) => domain.map((type) => newVariable('x', type)));
  const sizes = measures.map(({ components }, i) =>
    components.map((component) => apply(component, points[i])),
  );
  const orders = Array.from({ length }, (_, level) => {
    const types = sizes.map((size) => size[level]?.type ?? BOOL);
    if (types.some((type) => isBranching(scene, type) && types.some((other) => other !== type)))
      throw new Unexportable('its induction compares an infinitely branching value with one of another type');
    return orderOf(scene, types[0]);
  });
  const wellFounded = orders
    .map((order) => order.fact)
    .reduceRight((rest, first) => `wf_lex_prod[OF ${first} ${rest}]`);
  return writeLemma(scene, {
    hint: 'descent',
    statement: statementOf(scene, fact),
    isInduction: true,
    proof: ({ printer: outer, variables, labels }) => {
      const keys = points.map((point, i) => {
        const printer = outer.with(point);
        const parts = orders.map((_, level) => {
          const size = sizes[i][level];
          if (!size) return word('0');
          return isBranching(scene, size.type)
            ? printer.shown(size)
            : rankText(scene, size.type, printer.shown(size));
        });
        const binders = point.map((v) => `λ(${printer.name(v)} :: ${printer.type(v.type)}). `).join('');
        return [`key${'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[i]}`, `${binders}${tuple(parts).text}`] as const;
      });
      const predicates = measures.map(
        (_, i) => [`claim${'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[i]}`, outer.name(variables[i])] as const,
      );
      const rule = `${byKeys(
        scene,
        points.map((point) => point.length),
      )}[${instantiation([...keys, ...predicates])}, OF ${wellFounded}]`;
      const order = 'in_lex_prod less_than_iff mem_Collect_eq prod.case simp_thms';
      return byCases(
        rule,
        labels,
        (label) =>
          `rule ${label}; intro allI impI; rule prems; (elim disjE conjE FalseE)?; simp only: ${order}`,
      );
    },
  });
}

/** Well-founded induction for several claims at once, which take so many arguments each. */
function byKeys({ document }: Scene, arities: readonly number[]): string {
  const members = arities.map((arity, i) => {
    const letter = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'[i];
    const at = (prefix: string): { args: string; key: string; claim: string } => {
      const args = Array.from({ length: arity }, (_, j) => ` ${prefix}${j + 1}`).join('');
      return { args, key: `key${letter}${args}`, claim: `claim${letter}${args}` };
    };
    return { letter, outer: at('x'), inner: at('y') };
  });
  const steps = members.map(({ outer }) => {
    const hypotheses = members.map(
      ({ inner }) => `(⋀${inner.args.trim()}. (${inner.key}, ${outer.key}) ∈ R ⟹ ${inner.claim}) ⟹ `,
    );
    return `"⋀${outer.args.trim()}. ${hypotheses.join('')}${outer.claim}"`;
  });
  const all = members
    .map(({ outer }) => `(∀${outer.args.trim()}. ${outer.key} = k ⟶ ${outer.claim})`)
    .join(' ∧ ');
  const [{ outer }] = members;
  return document.lemma('by_keys', `
  fixes R ${members.map(({ letter }) => `key${letter} claim${letter}`).join(' ')}${outer.args}
  assumes order: "wf R"
    and steps: ${steps.join('\n      ')}
  shows "${outer.claim}"
proof -
  have "${all}" for k
    using order by (induction k rule: wf_induct_rule) (intro conjI allI impI; rule steps; blast)
  then show ?thesis by blast
qed`); // prettier-ignore
}

/** Isabelle puts `p x ∧ P x` for each `p x` in a premise, where the kernel has the premise twice. */
export function predicateInduction(
  scene: Scene,
  fact: TheoryFact & { readonly kind: 'rule-induction' },
): Source {
  const group = scene.groups.get(fact.constant.name) as Group;
  const member = scene.constants.get(fact.constant.name);
  const index = group.members.findIndex((each) => each === member);
  const entry = scene.symbols.entry(fact.constant.name);
  const isPlain = (premise: Term): boolean =>
    headName(premise) === fact.constant.name || !recursIn(premise, [fact.constant]);
  const isGiven = entry?.kind === 'predicate' && entry.rules.every(({ premises }) => premises.every(isPlain));
  if (isGiven && group.members.length === 1 && member?.hidden.length === 0) {
    const { from } = uncurry(fact.constant.type);
    const parameters = ['P', ...from.map((_, i) => (from.length > 1 ? `x${i + 1}` : 'x'))];
    return { name: `${member.name}.induct`, parameters, needs: [], isInduction: true };
  }
  return writeLemma(scene, {
    hint: `${member?.name}_induct`,
    statement: statementOf(scene, fact),
    isInduction: true,
    proof: ({ printer, variables, labels }) => {
      const predicates = predicatesOf(
        group,
        variables.map((v) => printer.name(v)),
      );
      const rule = `${group.stem}.inducts(${index + 1})[${predicates}, OF ${labels.at(-1)}]`;
      const weaken = `rule imp_refl ${prelude(scene.document, 'conjunct_imp')} all_mono ex_mono conj_mono disj_mono imp_mono`;
      return byCases(
        rule,
        labels.slice(0, -1),
        (label) => `rule ${label}; rule prems prems[THEN rev_mp]; ((${weaken})+; fail)`,
      );
    },
  });
}

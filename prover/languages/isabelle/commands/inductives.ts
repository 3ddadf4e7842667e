/** `inductive` and `inductive_set`, and the `inductive` of 2000, which gives rules to a declared constant. */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Reader } from '../syntax/reader.ts';
import { SourceError, placeOf } from '../syntax/source.ts';
import { within } from '../typing.ts';
import { type Entity, headAndArgs, type Typed } from '../entities.ts';
import { insistOnOwnVariables } from './functions.ts';
import { readFixes, readPropositions } from './lemmas.ts';
import type { SourceTheory } from './theory.ts';

export function defineInductively(theory: SourceTheory, reader: Reader): void {
  const typing = theory.typing();
  const isOld = reader.command.tokens.some(
    ({ kind, text }) => kind === 'name' && ['intros', 'intrs'].includes(text),
  );
  if (isOld) {
    while (!reader.accept('intros') && !reader.accept('intrs'))
      for (const part of within(theory.typing().term(theory.parse(reader.item('a set')))))
        if (
          part.kind === 'constant' &&
          part.entity.meaning.kind === 'declared' &&
          !part.entity.name.startsWith('Main.')
        )
          typing.defining.add(part.entity);
    theory.pending.push(...typing.defining);
  } else reader.separated('and', () => theory.declareHeading(theory.heading(reader), typing));
  if (reader.accept('for')) readFixes(theory, reader, typing);
  const parameters = [...typing.free];
  const rules: Typed[] = [];
  if (isOld || reader.accept('where'))
    do {
      reader.label();
      const syntax = theory.parse(reader.item('a rule'));
      const premises = reader.accept('if') ? readPropositions(theory, reader) : [];
      typing.free.clear();
      for (const [name, local] of parameters) typing.free.set(name, local);
      if (reader.accept('for')) readFixes(theory, reader, typing);
      rules.push(
        typing.formula(
          premises.reduceRight(
            (rest, premise) => theory.builtin('imp', [premise, rest], syntax.span),
            syntax,
          ),
        ),
      );
    } while (reader.accept('|') || (isOld && (reader.seesItem() || reader.sees('['))));
  if (reader.accept('monos'))
    while (!reader.atEnd) if (!(reader.bracketed('[') ?? reader.bracketed('('))) reader.item('a theorem');
  const group = [...typing.defining];
  typing.generalise(group.map(({ type }) => type));
  insistOnOwnVariables(group, rules, typing.surroundings.fixedTypes);
  // Mutual predicates are parts of one, which has all their names.
  const suffix = reader.command.keyword.text === 'inductive_set' ? 'p' : '';
  if (group.length > 1) theory.obscure([group.map(({ label }) => label + suffix).join('_')], group[0].span);
  const owners = rules.map((rule) => ownerOf(rule, group));
  for (const entity of group) {
    entity.meaning = { kind: 'predicate', group, rules: rules.filter((_, i) => owners[i] === entity) };
    typing.classify(entity);
    if (reader.command.keyword.text === 'inductive_set')
      theory.obscure([`${entity.label}p`], entity.span, '; write the set');
  }
}

function ownerOf(rule: Typed, group: readonly Entity[]): Entity {
  const [head, [first, second]] = headAndArgs(rule);
  if (head.kind === 'constant' && group.includes(head.entity)) return head.entity;
  const name = head.kind === 'constant' ? head.entity.name : '';
  if (['Main.imp', 'Main.member'].includes(name) && second) return ownerOf(second, group);
  if (name === 'Main.all' && first.kind === 'lambda') return ownerOf(first.body, group);
  if (name === 'Main.equiv')
    throw new Unsupported('an abbreviation among the rules is not supported', placeOf(rule.span));
  throw new SourceError('a rule must conclude with what it defines', rule.span);
}

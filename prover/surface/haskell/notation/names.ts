/** How each constant is written in the module that the user is reading. */
import type { Entity } from '../../../languages/haskell/core.ts';
import { DEFAULT_FIXITY } from '../../../languages/haskell/scope/fixity.ts';
import { type Fixity, isOperatorName, written } from '../../../languages/haskell/syntax/tree.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { CHAR } from '../../../languages/haskell/translate/types.ts';
import { type Position, showApplied } from '../../../languages/haskell/typing/display.ts';
import { type Monotype, spine } from '../../../languages/inference/types.ts';
import type { Constant } from '../../../trusted/logic/terms.ts';
import { INTEGER, type Type } from '../../../trusted/logic/types.ts';
import { IMPLICATION } from './text.ts';

export interface Spelling {
  readonly text: string;
  /** For an operator. */
  readonly fixity?: Fixity;
}

const operator = (text: string, associativity: Fixity['associativity'], precedence: number): Spelling => ({
  text,
  fixity: { associativity, precedence },
});

export const ZENO_EQUALS = operator(':=:', 'none', 1);
export const UNEQUAL = operator('/=', 'none', 4);

const LOGIC = new Map<string, Spelling>([
  ['=', operator('==', 'none', 4)],
  ['implies', operator('==>', 'right', IMPLICATION)],
  ['or', operator('||', 'right', 2)],
  ['and', operator('&&', 'right', 3)],
  ['less', operator('<', 'none', 4)],
  ['atMost', operator('<=', 'none', 4)],
  ['add', operator('+', 'left', 6)],
  ['subtract', operator('-', 'left', 6)],
  ['multiply', operator('*', 'left', 7)],
  ['divide', { text: 'divEuclid' }],
  ['modulo', { text: 'modEuclid' }],
]);

const spellings = new WeakMap<HaskellTheory, Map<Entity, Spelling>>();

export function entityOf(name: string, theory: HaskellTheory): Entity | undefined {
  return theory.types.constructorNamed(name) ?? theory.entry(name)?.entity;
}

export function spell(
  { name, typeArgs }: Pick<Constant, 'name' | 'typeArgs'>,
  theory: HaskellTheory,
): Spelling {
  if (name === 'convert') {
    const [from, to] = typeArgs;
    return {
      text: from === CHAR ? 'ord' : to === CHAR ? 'chr' : to === INTEGER ? 'toInteger' : 'fromIntegral',
    };
  }
  const entity = entityOf(name, theory);
  return entity ? spellEntity(entity, theory) : (LOGIC.get(name) ?? { text: name });
}

export function spellEntity(entity: Entity, theory: HaskellTheory): Spelling {
  const known = spellings.get(theory) ?? new Map<Entity, Spelling>();
  spellings.set(theory, known);
  let spelling = known.get(entity);
  if (!spelling) {
    const fixity = isOperatorName(entity.label) ? (entity.fixity ?? DEFAULT_FIXITY) : undefined;
    known.set(entity, (spelling = { text: written(theory.root.scope.values.spelling(entity)), fixity }));
  }
  return spelling;
}

export function showType(type: Type, theory: HaskellTheory, at: Position = 0): string {
  if (type.kind === 'variable') return type.name;
  const args = type.args.map((arg) => (position: Position) => showType(arg, theory, position));
  const found = theory.types.copyNamed(type.name);
  if (!found) return showApplied(type.name, args, at);
  // A copy for a type constructor is shown as the original applied to it.
  const show =
    (part: Monotype) =>
    (position: Position): string => {
      const { head, args: rest } = spine(part);
      if (head.kind === 'constant') return showApplied(head.label, rest.map(show), position);
      return args[found.copy.params.findIndex((param) => param === head)](position);
    };
  return showApplied(
    written(theory.root.scope.types.spelling(found.datatype)),
    found.copy.types.map(show),
    at,
  );
}

/** Ratios, texts, byte strings and arrays, whose constructors no program can name, as the calls that build them. */
import type { Entity, Value } from '../../../languages/haskell/core.ts';
import { libraryModule } from '../../../languages/haskell/modules/loader.ts';
import { quoted } from '../../../languages/haskell/syntax/escapes.ts';
import { itemsOf } from '../../../languages/haskell/translate/abstract-values.ts';
import { argsOf, headName, type Term } from '../../../trusted/logic/terms.ts';
import type { Calling } from './containers.ts';
import type { Printing } from './printing.ts';
import { ATOM, joined, juxtaposed, type Text } from './text.ts';

const PACKED = /^(Data\.(Text|ByteString)(\.Lazy)?)\.Packed$/;

function own(module: string, label: string): Entity {
  return libraryModule(module)?.ownValue(label) as Entity;
}

/** Undefined if the term is no such value. */
export function abstractText(term: Term, { theory, show }: Printing, calling: Calling): Text | undefined {
  const args = argsOf(term);
  const constructor = theory.types.constructorNamed(headName(term) ?? '');
  if (!constructor || constructor.place) return undefined;
  const { name, selectors } = constructor;
  if (name === 'Prelude.:%') return calling.call(own('Prelude', '%'), args);
  if (name === 'Data.Array.Array' && args.length === selectors.length) {
    const bounds = joined(ATOM, '(', show(args[0]), ', ', show(args[1]), ')');
    return juxtaposed(calling.call(own('Data.Array', 'listArray'), []), [bounds, show(args[2])]);
  }
  const [, module, kind] = PACKED.exec(name) ?? [];
  if (!module) return undefined;
  const pack = own(module, 'pack');
  const isInScope = (entity: Entity): boolean => theory.root.scope.values.has(entity as Value);
  if (kind === 'Text' || isInScope(pack) || args.length === 0) return calling.call(pack, args);
  // The program may know byte strings only as strings of characters.
  const { items, isWhole } = itemsOf(args[0]);
  const codes = items.flatMap((item) => (item.kind === 'literal' ? Number(item.value) : []));
  const narrowing = own(`${module}.Char8`, 'pack');
  return isWhole && codes.length === items.length && isInScope(narrowing)
    ? juxtaposed(calling.call(narrowing, []), [joined(ATOM, quoted(codes, '"'))])
    : calling.call(pack, args);
}

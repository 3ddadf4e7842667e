/**
 * A `setup` that does nothing but change the types at which some constants may be used, as `HOL-Library.RBT_Impl` has.
 * It bears on no term without them.
 */
import { Unsupported } from '../../../trusted/statement.ts';
import type { Scope } from '../scope.ts';
import type { Command } from '../syntax/commands.ts';
import { placeOf } from '../syntax/source.ts';

/** `(\<^const_name>‹c›, SOME \<^typ>‹…›)`, or the same with `@{…}` or with `NONE`. */
const CONSTRAINT =
  /\(\s*(?:\\<\^const_name>‹([\w.']+)›|@\{const_name\s+([\w.']+)\s*\})\s*,\s*(?:NONE|SOME\s+(?:\\<\^typ>‹[^‹›]*›|@\{typ\s+"[^"]*"\s*\}))\s*\)/g;

/** What is left of such a command's code without its constraints. */
const FRAME = /^\s*(?:fold\s+Sign\.add_const_constraint\s*\[[\s,]*\]|Sign\.add_const_constraint)\s*$/;

/** Makes those constants unsupported. Returns false, and does nothing, if the command is of another kind. */
export function withdrawConstrained(scope: Scope, { keyword, tokens }: Command): boolean {
  if (keyword.text !== 'setup' || tokens.length !== 1) return false;
  const [{ text }] = tokens;
  if (!FRAME.test(text.replace(CONSTRAINT, ''))) return false;
  const names = Array.from(text.matchAll(CONSTRAINT), (found) => found[1] ?? found[2]);
  const entities = names.flatMap((name) => scope.constant(name) ?? []);
  // One of `Main`'s may also lie behind a notation that is no constant here.
  const isLost = (name: string): boolean => !scope.constant(name) && !scope.constants.has(name);
  if (names.some(isLost) || entities.some(({ name }) => name.startsWith('Main.'))) return false;
  for (const entity of entities)
    scope.withdrawn.set(
      entity,
      new Unsupported(`ML code constrains the type of ${entity.label}`, placeOf(keyword)),
    );
  return true;
}

/** The assumptions of classes, as premises about the type variables of a lemma. */
import { ifSupported } from '../../../trusted/statement.ts';
import type { Rigid } from '../../inference/types.ts';
import type { Sorts, Typed } from '../entities.ts';
import type { Scope } from '../scope.ts';
import { mainClasses } from '../structures/main-classes.ts';
import { ancestorsOf, CLASS_VARIABLE } from '../structures/sorts.ts';
import { closed, instantiated } from '../structures/typed-terms.ts';
import { Source } from '../syntax/source.ts';
import { parseTerm } from '../syntax/terms.ts';
import { Typing } from '../typing.ts';

const ofMain = new Map<string, readonly Typed[]>();

/** The laws of one of `Main`'s classes, without those of its parents. They are read when they are first wanted. */
export function lawsOfMainClass(main: Scope, name: string): readonly Typed[] {
  const read = (text: string): Typed => {
    const typing = new Typing(main, false);
    for (const variable of 'abc') typing.fix(variable, CLASS_VARIABLE);
    const source = new Source('Main.thy', text);
    return closed(
      main,
      typing.formula(parseTerm({ source, start: 0, end: source.text.length }, main, false)),
    );
  };
  if (!ofMain.has(name))
    ofMain.set(
      name,
      (mainClasses().get(name)?.laws ?? []).flatMap((text) => ifSupported(() => read(text)) ?? []),
    );
  return ofMain.get(name) as readonly Typed[];
}

function lawsAt(scope: Scope, sorts: Sorts, lawsOf: (name: string) => readonly Typed[]): readonly Typed[] {
  const at = (variable: Rigid, law: Typed): Typed => instantiated(law, new Map([[CLASS_VARIABLE, variable]]));
  return [...sorts].flatMap(([variable, classes]) =>
    [...ancestorsOf(scope.structures, classes)]
      .toReversed()
      .flatMap(lawsOf)
      .map((law) => at(variable, law)),
  );
}

/** Of the user's classes in these sorts. */
export function ownLaws(scope: Scope, sorts: Sorts): readonly Typed[] {
  return lawsAt(scope, sorts, (name) => scope.structures.classes.get(name)?.assumptions ?? []);
}

/** Of `Main`'s classes in these sorts. */
export function mainLaws(scope: Scope, sorts: Sorts): readonly Typed[] {
  return lawsAt(scope, sorts, (name) => lawsOfMainClass(scope.main, name));
}

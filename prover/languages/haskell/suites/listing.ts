/** The properties of a module: its bindings that are properties, and those that are written where they are run. */
import type { Place } from '../../../report.ts';
import { splitArrows } from '../../inference/types.ts';
import { datatypeOf } from '../builtins.ts';
import type { Binding } from '../core.ts';
import type { Module } from '../modules/module.ts';
import { isProperty, isRun } from '../modules/properties.ts';
import { isRunnable, whyNotProperty } from '../modules/propositions.ts';
import type { Defined } from '../scope/bindings.ts';
import { definitionOf } from './definitions.ts';
import { inlineBinding } from './inline.ts';
import { type Test, testOf, testsOf } from './tests.ts';

export interface Listed {
  /** Its label is the name of the property. It may have to be elaborated. */
  readonly binding: Binding;
  readonly place: Place;
  /** The source that shows it if it has no statement. */
  readonly text: Place;
}

/** `named` are the bindings that are properties. */
export function listedIn(
  module: Module,
  named: readonly Defined[],
  isGiven: (file: string) => boolean,
): Listed[] {
  const taken = new Set(named.map(({ binding }) => binding.label));
  const isListedElsewhere = ({ bare }: Test): boolean => {
    const { module: home, source } = definitionOf(bare, module) ?? {};
    if (!bare || !home || !source || (home !== module && !isGiven(source.place.file))) return false;
    return home.defined.some((each) => each.binding === bare && isProperty(each, home));
  };
  const inline = testsOf(module)
    .filter((test) => !isListedElsewhere(test))
    .toSorted((a, b) => a.place.line - b.place.line)
    .map((test): Listed => {
      const { subject, place } = test;
      const binding = inlineBinding(test, freshName(test, taken), module);
      return { binding, place, text: subject.args.length === 0 ? subject.source.place : place };
    });
  const all = [...named.map((each) => listedBinding(each, module)), ...inline];
  return all.sort((a, b) => a.place.line - b.place.line);
}

function freshName({ labels, bare, place }: Test, taken: Set<string>): string {
  const given = labels.join(' / ') || bare?.label;
  const placed = `${given ?? 'property'}@${place.line}`;
  let name = given !== undefined && !taken.has(given) ? given : placed;
  for (let count = 2; taken.has(name); count++) name = `${placed} (${count})`;
  taken.add(name);
  return name;
}

/** A binding that gives an assertion, say, is a property by way of QuickCheck's `property`. */
function listedBinding(defined: Defined, module: Module): Listed {
  const { binding, source } = defined;
  const { name, place } = source;
  const [{ alternatives }, ...others] = source.clauses;
  const text = others.length + alternatives.length === 1 ? alternatives[0].body.place : place;
  const result = binding.scheme && datatypeOf(splitArrows(binding.scheme.type).to);
  const isConverted =
    result && !binding.failure && (isRunnable(result) || isRun(defined, module)) && whyNotProperty(binding);
  if (!isConverted) return { binding, place, text };
  const test = { ...testOf({ kind: 'name', name, place }, module), place };
  return { binding: inlineBinding(test, binding.label, module), place, text };
}

/**
 * Bundles, and the locales and classes that are not understood. Their contents are skipped but remembered, as their names and notations come into scope
 * only when a locale is interpreted or a bundle is opened.
 */
import type { Unsupported } from '../../../trusted/statement.ts';
import type { Scope } from '../scope.ts';
import type { Locale } from '../structures/frames.ts';
import type { Command } from '../syntax/commands.ts';
import type { Token } from '../syntax/tokens.ts';

/** They end the expression in a locale's heading, or in an interpretation. */
const AFTER_EXPRESSION = 'for fixes assumes defines notes constrains includes opening begin'.split(' ');

/** The bundles of `Main` that bring only signs which are no part of any term here. */
const HARMLESS_BUNDLES = ['lattice_syntax', 'no_lattice_syntax', 'lifting_syntax'];

/** The instances in `a: L x + M y`. A prefix that is empty or has a question mark may be left out, and so does not count. */
function instancesIn(
  tokens: readonly Token[],
): readonly { readonly prefix?: string; readonly name: string }[] {
  const end = tokens.findIndex(({ kind, text }) => kind === 'name' && AFTER_EXPRESSION.includes(text));
  const parts: Token[][] = [[]];
  for (const token of tokens.slice(0, end < 0 ? undefined : end))
    if (token.kind === 'symbol' && token.text === '+') parts.push([]);
    else parts.at(-1)?.push(token);
  return parts.flatMap((part) => {
    const colon = part.slice(0, 3).findIndex(({ kind, text }) => kind === 'symbol' && text === ':');
    const name = part[colon + 1]?.text;
    return name === undefined
      ? []
      : [
          {
            prefix: colon > 0 && part[0].text !== '' && part[1].text !== '?' ? part[0].text : undefined,
            name,
          },
        ];
  });
}

/**
 * The locales whose names a locale expression brings into scope without a prefix. Any name under one of its prefixes
 * becomes unsupported.
 */
function parentsIn(
  scope: Scope,
  expression: readonly Token[],
  why: Unsupported,
): readonly (Locale | undefined)[] {
  const instances = instancesIn(expression);
  for (const { prefix } of instances) if (prefix !== undefined) scope.prefixes.set(prefix, why);
  return instances
    .filter(({ prefix, name }) => prefix === undefined && name !== 'type')
    .map(({ name }) => scope.locales.get(name));
}

/** `locale`, `class` and `experiment` */
export function declareLocale(
  scope: Scope,
  { keyword, tokens }: Command,
  theory: string,
  why: Unsupported,
): Locale {
  const [name, isOpen] = [tokens[0]?.text ?? '', keyword.text === 'class'];
  if (keyword.text === 'experiment') return { name: '', constants: new Set(), parents: [], isOpen };
  const locale = {
    name,
    constants: new Set<string>(),
    parents: [...parentsIn(scope, tokens.slice(2), why)],
    isOpen,
  };
  for (const key of [name, `${theory}.${name}`]) scope.locales.set(key, locale);
  return locale;
}

/** Records the constants that a skipped command defines, in its locale or else in the theory. */
export function declareIn(
  scope: Scope,
  locale: Locale | undefined,
  names: readonly string[],
  why: Unsupported,
): void {
  for (const name of names) {
    locale?.constants.add(name);
    if (locale) scope.obscure('constants', `${locale.name}.${name}`, why);
  }
  if (!locale || locale.isOpen) reveal(scope, names, why);
}

function reveal(scope: Scope, names: readonly string[], why: Unsupported): void {
  for (const name of names) scope.obscure('constants', name, why);
  scope.addStems(names, why);
}

/** Brings the constants of some locales into sight. Says whether all of those are known. */
export function open(scope: Scope, locales: readonly (Locale | undefined)[], why: Unsupported): boolean {
  const all = new Set(locales);
  for (const locale of all) {
    if (!locale) return false;
    locale.isOpen = true;
    reveal(scope, [...locale.constants], why);
    for (const parent of locale.parents) all.add(parent);
  }
  return true;
}

/** Whether it is `sublocale l ⊆ …`, which names the locale that it adds to. */
export function hasSubject({ keyword, tokens }: Command): boolean {
  return keyword.text === 'sublocale' && ['<', '⊆'].includes(tokens[1]?.text);
}

/**
 * Follows `interpretation` or `sublocale` within `target`. Returns false if it is not known which names that brings
 * into scope.
 */
export function interpret(
  scope: Scope,
  command: Command,
  target: Locale | undefined,
  why: Unsupported,
): boolean {
  const parents = parentsIn(scope, command.tokens, why);
  target?.parents.push(...parents);
  return target?.isOpen === false || open(scope, parents, why);
}

/** Whether an `interpretation` or a `sublocale` may bring names into sight that have no prefix. */
export function isUnprefixed({ tokens }: Command): boolean {
  return instancesIn(tokens).some(({ prefix }) => prefix === undefined);
}

/** The commands that `unbundle` carries out, unless one of its bundles is not known. */
export function unbundled({ bundles }: Scope, { tokens }: Command): readonly Command[] | undefined {
  const names = tokens.map(({ text }) => text).filter((name) => !['and', 'no'].includes(name));
  const found = names.map((name) => bundles.get(name) ?? (HARMLESS_BUNDLES.includes(name) ? [] : undefined));
  return found.every((each) => each !== undefined) ? found.flatMap((each) => [...each]) : undefined;
}

/**
 * Slices a module for its properties. Its tokens are cut into sections, one for each declaration. The equations and the
 * signature of a top-level function belong only to the slices that reach the function. Every other section (the header, a
 * type, a class, an instance, a fixity) belongs to all slices, and so do the names and the order of the functions.
 * Lines are counted from the start of a section, so that moving one changes no digest.
 */
import type { Position } from '../../../report.ts';
import { components } from '../../../trusted/components.ts';
import type { Hash, Slices } from '../../translation.ts';
import type { Binding, Value } from '../core.ts';
import type { Token } from '../syntax/lexer.ts';
import type * as syntax from '../syntax/tree.ts';
import type { Module } from './module.ts';
import { isRunIndirectly } from './properties.ts';

interface Section {
  /** None for the header and the imports. */
  readonly declaration?: syntax.Declaration;
  readonly start: Position;
  readonly tokens: Token[];
}

/**
 * The slices of the `properties` of `root`. `modules` are the user's own. A property that is written where it is run has
 * no slice, nor has one that is run through others, as any code of its suite may bear on it.
 */
export function slicesOf(
  root: Module,
  modules: readonly Module[],
  properties: ReadonlyMap<string, Binding>,
  hash: Hash,
): Slices {
  const { file } = root.tree.name.place;
  const sections = sectionsOf(root.tree);
  // A type that is left open is fixed by the uses of its binding, wherever those are.
  const isSliceable =
    !root.hasOpenTypes && modules.every((each) => each === root || each.tree.name.place.file !== file);
  const digests = isSliceable ? new Digests(root, sections, hash) : undefined;
  return {
    digestOf(name) {
      const binding = properties.get(name);
      const isOwn = binding && binding === root.ownValue(name) && !isRunIndirectly(binding, root);
      return isOwn ? digests?.of(name) : undefined;
    },
    sectionOf: (place) => (place.file === file ? indexAt(sections, place) : undefined),
    firstLineOf: (section) => sections[section].start.line,
  };
}

/** A Merkle graph: the digest of a binding covers its own tokens and the digests of the bindings that it uses. */
class Digests {
  readonly #root: Module;
  readonly #hash: Hash;
  readonly #bindings: ReadonlySet<Value>;
  readonly #sections = new Map<string, Section[]>();
  readonly #known = new Map<Binding, string>();
  /** Of what belongs to all slices. */
  readonly #common: string;

  constructor(root: Module, sections: readonly Section[], hash: Hash) {
    this.#root = root;
    this.#hash = hash;
    this.#bindings = new Set(root.defined.map(({ binding }) => binding));
    const outline = sections.map((section) => {
      const names = functionsIn(section);
      for (const name of names) this.#sections.set(name, [...(this.#sections.get(name) ?? []), section]);
      return names.length > 0 ? `${section.declaration?.kind} ${names.join()}` : textOf(section);
    });
    // A call of a method does not say which instance it reaches.
    const methods = root.methods.flatMap(({ defined }) => (defined.source.derived ? [] : defined.binding));
    const { dialect, mayBindKinds, hasUnreadExports } = root.tree;
    const settings = JSON.stringify([
      dialect.key,
      mayBindKinds,
      hasUnreadExports,
      [...root.instances.hidden],
    ]);
    const called = methods.flatMap((each) => this.#uses(each)).map((each) => this.#digest(each));
    this.#common = hash([settings, ...outline, ...called].join('\n'));
  }

  of(name: string): string | undefined {
    const binding = this.#root.ownValue(name);
    return binding?.kind === 'binding' ? `${this.#common} ${this.#digest(binding)} ${name}` : undefined;
  }

  #digest(binding: Binding): string {
    const unknown = (each: Binding): Binding[] => this.#uses(each).filter((used) => !this.#known.has(used));
    for (const group of this.#known.has(binding) ? [] : components([binding], unknown)) {
      const parts = group
        .sort((a, b) => (a.name < b.name ? -1 : 1))
        .flatMap((member) => [
          `${member.name} ${member.failure !== undefined}`,
          ...(this.#sections.get(member.label) ?? []).map(textOf),
          ...this.#uses(member).map((used) => this.#known.get(used)),
        ]);
      const digest = this.#hash(parts.join('\n'));
      for (const member of group) this.#known.set(member, digest);
    }
    return this.#known.get(binding) as string;
  }

  #uses({ uses, parts = [] }: Binding): Binding[] {
    return [...uses, ...parts].filter((used): used is Binding => this.#bindings.has(used));
  }
}

function sectionsOf({ tokens, declarations }: syntax.Module): Section[] {
  const sections: Section[] = [
    { start: { line: 1, column: 1 }, tokens: [] },
    ...declarations.map((declaration) => ({ declaration, start: declaration.place, tokens: [] })),
  ];
  let index = 0;
  for (const token of tokens.slice(0, -1)) {
    while (index + 1 < sections.length && !isBefore(token.place, sections[index + 1].start)) index++;
    sections[index].tokens.push(token);
  }
  return sections;
}

function indexAt(sections: readonly Section[], position: Position): number {
  let [low, high] = [0, sections.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (isBefore(position, sections[middle].start)) high = middle;
    else low = middle;
  }
  return low;
}

function isBefore(a: Position, b: Position): boolean {
  return (a.line - b.line || a.column - b.column) < 0;
}

/** The functions of which a section is the equations or the signature, provided that it holds nothing else. */
function functionsIn({ declaration, tokens }: Section): readonly string[] {
  if (!declaration || tokens.some(({ place }) => !isBefore(place, declaration.place.end))) return [];
  if (declaration.kind === 'function') return [declaration.name.text];
  return declaration.kind === 'signature' ? declaration.names.map(({ text }) => text) : [];
}

/** All that the parser saw of a section, and why it gave up, if it did. */
function textOf({ declaration, start, tokens }: Section): string {
  let all = declaration?.kind === 'unread' ? JSON.stringify(declaration.reason) : '';
  for (const token of tokens) {
    const { kind, qualifier = '', text, place, indent, startsLine, doubt, branch, pragma } = token;
    all += `${place.line - start.line} ${place.column} ${place.end.column} ${startsLine ? -indent : indent} `;
    all += `${kind} ${qualifier} ${text.length} ${text}`;
    if (doubt ?? branch ?? pragma) all += JSON.stringify([doubt, branch, pragma]);
  }
  return all;
}

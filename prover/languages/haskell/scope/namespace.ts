import { Unsupported } from '../../../trusted/statement.ts';
import { RECENT_NAMES } from '../builtins.ts';
import type { Entity, Missing } from '../core.ts';
import { SourceError } from '../errors.ts';
import { insistUsable } from '../failures.ts';
import { type Name, written } from '../syntax/tree.ts';
import { suggestion } from './spelling.ts';

export function missing(label: string, source: string, children: readonly Missing[] = []): Missing {
  return { kind: 'missing', name: `${source}.${label}`, label, place: undefined, children };
}

function isRecent({ name, kind }: Entity & { readonly kind: string }): boolean {
  return kind !== 'missing' && RECENT_NAMES.has(name);
}

/** The top-level names of one kind that a module can write, qualified or not. */
export class Namespace<T extends Entity & { readonly kind: string }> {
  readonly #noun: string;
  readonly #entities = new Map<string, T[]>();
  readonly #all = new Set<T>();
  /** Those that are in scope only with an older version of a library. They give way to any other of the same name. */
  readonly #former = new Set<T>();
  /** For a qualifier, or `''` for none, where any further name under it may come from. */
  readonly #open = new Map<string, ReadonlySet<string>>();

  constructor(noun: string) {
    this.#noun = noun;
  }

  add(entity: T, qualifier: string, unqualified: boolean, isFormer: boolean = false): void {
    if (!isFormer) this.#former.delete(entity);
    else if (!this.#all.has(entity)) this.#former.add(entity);
    this.#all.add(entity);
    for (const key of [`${qualifier}.${entity.label}`, ...(unqualified ? [entity.label] : [])]) {
      const known = this.#entities.get(key);
      if (!known) this.#entities.set(key, [entity]);
      else if (!known.includes(entity)) known.push(entity);
    }
  }

  open(source: string, qualifier: string, unqualified: boolean): void {
    for (const key of unqualified ? [qualifier, ''] : [qualifier])
      this.#open.set(key, new Set(this.#open.get(key)).add(source));
  }

  openSource(qualifier: string): string | undefined {
    const sources = this.#open.get(qualifier);
    return sources && [...sources].join(' or ');
  }

  names(): Iterable<string> {
    return this.#entities.keys();
  }

  candidates(name: Pick<Name, 'text' | 'qualifier'>): readonly T[] {
    const all = this.#entities.get(written(name)) ?? [];
    const isFormer = (entity: T): boolean => this.#former.has(entity);
    if (this.#former.size > 0 && all.every(isFormer) && this.#open.has(name.qualifier ?? '')) return [];
    const older = all.length > 1 ? all.filter((entity) => !isRecent(entity) && !isFormer(entity)) : all;
    return older.length > 0 ? older : all;
  }

  /** `others` are further names to suggest for a misspelt one. */
  find(name: Name, others: () => Iterable<string> = () => []): Exclude<T, Missing> {
    const text = written(name);
    const all = this.candidates(name);
    // Unknown modules may export again what we know under the same name.
    const known = all.filter((entity) => entity.kind !== 'missing');
    if (known.length === 1) return known[0] as Exclude<T, Missing>;
    if (known.length > 1) {
      known.forEach(insistUsable);
      const choices = known.map((entity) => entity.name).join(' or ');
      throw new SourceError(`The name ${text} is ambiguous: it could be ${choices}`, name.place);
    }
    const unknown = this.whyUnknown(name);
    if (unknown) throw unknown;
    const advice = (): string => suggestion(text, [...others(), ...this.names()]);
    throw new SourceError(`${this.#noun} ${text} is not in scope`, name.place, advice);
  }

  /** Why a name that exists, or may exist, has no meaning. Undefined if it has one, or is surely not in scope. */
  whyUnknown(name: Name): Unsupported | undefined {
    const text = written(name);
    const all = this.candidates(name);
    if (all.some(({ kind }) => kind !== 'missing')) return undefined;
    if (all.length > 0) {
      const kind = `a name from ${all[0].name.slice(0, -all[0].label.length - 1)} that has no meaning`;
      return new Unsupported(`${text} has no meaning in the logic`, name.place, kind);
    }
    const source = this.openSource(name.qualifier ?? '');
    if (!source) return undefined;
    const isPlain = this.#open.get(name.qualifier ?? '')?.size === 1;
    const kind = `an unknown name, which may come from ${isPlain ? source : 'one of several imports'}`;
    return new Unsupported(`${text} is unknown; it may come from ${source}`, name.place, kind);
  }

  /** What is in scope both without a qualifier and with this one. */
  under(qualifier: string): T[] {
    return [...this.#entities].flatMap(([key, entities]) =>
      entities.filter(
        (entity) => key === entity.label && this.candidates({ qualifier, text: key }).includes(entity),
      ),
    );
  }

  all(): T[] {
    return [...this.#all];
  }

  has(entity: T): boolean {
    return this.#all.has(entity);
  }

  /** Whether there may be names in scope that we do not know. */
  get isOpen(): boolean {
    return this.#open.size > 0;
  }

  /** The shortest way to write an entity's name here; its bare name if it is out of scope. */
  spelling(entity: Entity): Pick<Name, 'text' | 'qualifier'> {
    const text = entity.label;
    const only = (entities: readonly T[]): boolean =>
      entities.some((each) => each === entity) &&
      entities.every((each) => each === entity || each.kind === 'missing');
    if (only(this.candidates({ text }))) return { text };
    // A qualifier in angle brackets is one that no source can write.
    const keys = [...this.#entities]
      .filter(([key, entities]) => !key.startsWith('<') && only(entities))
      .map(([key]) => key);
    const [shortest] = keys.sort((left, right) => left.length - right.length);
    return { text, qualifier: shortest?.slice(0, -text.length - 1) };
  }
}

/**
 * A map that can start from another without copying it, so that a module pays for what it declares and not for what it
 * imports. It is a stack of layers, of which all but the top one are shared and never change. Layers of like size are merged,
 * as in a log-structured merge tree, which keeps their number logarithmic.
 */
export class LayeredMap<K, V> {
  /** The latest first. */
  #shared: readonly ReadonlyMap<K, V>[] = [];
  #own = new Map<K, V>();

  /** How many entries its layers have. A merge is quickest if it begins with the heaviest map. */
  get weight(): number {
    return this.#shared.reduce((sum, { size }) => sum + size, this.#own.size);
  }

  get(key: K): V | undefined {
    return this.#layerWith(key)?.get(key);
  }

  has(key: K): boolean {
    return this.#layerWith(key) !== undefined;
  }

  set(key: K, value: V): void {
    this.#own.set(key, value);
  }

  /** In the order in which the keys were first set. */
  entries(): ReadonlyMap<K, V> {
    return flattened([this.#own, ...this.#shared]);
  }

  /** Takes in the other's present entries. Where both have a key, `combine` gives its value. */
  merge(other: LayeredMap<K, V>, combine: (mine: V, theirs: V) => V = (_, theirs) => theirs): void {
    if (this.weight === 0) this.#shared = other.#frozen();
    else
      for (const [key, theirs] of other.entries()) {
        const layer = this.#layerWith(key);
        const mine = layer?.get(key) as V;
        if (!layer || mine !== theirs) this.set(key, layer ? combine(mine, theirs) : theirs);
      }
  }

  #layerWith(key: K): ReadonlyMap<K, V> | undefined {
    return this.#own.has(key) ? this.#own : this.#shared.find((layer) => layer.has(key));
  }

  /** All its layers, which from now on may be shared. */
  #frozen(): readonly ReadonlyMap<K, V>[] {
    if (this.#own.size === 0) return this.#shared;
    const layers = [this.#own, ...this.#shared];
    while (layers.length > 1 && 2 * layers[0].size > layers[1].size)
      layers.unshift(flattened(layers.splice(0, 2)));
    this.#own = new Map();
    return (this.#shared = layers);
  }
}

function flattened<K, V>(layers: readonly ReadonlyMap<K, V>[]): ReadonlyMap<K, V> {
  const all = new Map<K, V>();
  for (const layer of layers.toReversed()) layer.forEach((value, key) => all.set(key, value));
  return all;
}

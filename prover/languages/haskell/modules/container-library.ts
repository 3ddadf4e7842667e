/** The modules of the package `containers`, and under `Zeno.Containers` the models that give them their meaning. */
import listUtils from '../library/Data/Containers/ListUtils.hs?raw';
import intMap from '../library/Data/IntMap.hs?raw';
import lazyIntMap from '../library/Data/IntMap/Lazy.hs?raw';
import intSet from '../library/Data/IntSet.hs?raw';
import map from '../library/Data/Map.hs?raw';
import lazyMap from '../library/Data/Map/Lazy.hs?raw';
import sequence from '../library/Data/Sequence.hs?raw';
import set from '../library/Data/Set.hs?raw';
import tree from '../library/Data/Tree.hs?raw';
import mapTemplate from '../library/Map.template.hs?raw';
import setTemplate from '../library/Set.template.hs?raw';
import strictTemplate from '../library/StrictMap.template.hs?raw';
import maps from '../library/Zeno/Containers/Maps.hs?raw';
import moreMaps from '../library/Zeno/Containers/MoreMaps.hs?raw';
import order from '../library/Zeno/Containers/Order.hs?raw';
import sets from '../library/Zeno/Containers/Sets.hs?raw';
import strictMaps from '../library/Zeno/Containers/StrictMaps.hs?raw';

/** A template's signatures, with `Int` for the type of keys. */
function atInt(template: string): string {
  return template
    .replace(/(Ord|Eq) k => |Ord k, |, Ord k/g, '')
    .replace(/\b(Map|Set) k\b/g, 'Int$1')
    .replace(/\bk\b/g, 'Key');
}

function strict(module: string, template: string): string {
  return template.replaceAll('LAZY', `${module}.Lazy`).replaceAll('STRICT', `${module}.Strict`);
}

export const CONTAINER_LIBRARY: ReadonlyMap<string, string> = new Map([
  ['Data.Containers.ListUtils', listUtils],
  ['Data.IntMap', intMap],
  ['Data.IntMap.Lazy', lazyIntMap + atInt(mapTemplate)],
  ['Data.IntMap.Strict', strict('Data.IntMap', atInt(strictTemplate))],
  ['Data.IntSet', intSet + atInt(setTemplate)],
  ['Data.Map', map],
  ['Data.Map.Lazy', lazyMap + mapTemplate],
  ['Data.Map.Strict', strict('Data.Map', strictTemplate)],
  ['Data.Sequence', sequence],
  ['Data.Set', set + setTemplate],
  ['Data.Tree', tree],
  ['Zeno.Containers.Maps', maps],
  ['Zeno.Containers.MoreMaps', moreMaps],
  ['Zeno.Containers.Order', order],
  ['Zeno.Containers.Sets', sets],
  ['Zeno.Containers.StrictMaps', strictMaps],
]);

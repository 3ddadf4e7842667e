/** The modules of the standard library with which test suites are written. */
import hashable from '../library/Data/Hashable.hs?raw';
import tagged from '../library/Data/Tagged.hs?raw';
import hedgehog from '../library/Hedgehog.hs?raw';
import hedgehogGen from '../library/Hedgehog/Gen.hs?raw';
import hedgehogInternalGen from '../library/Hedgehog/Internal/Gen.hs?raw';
import hedgehogMain from '../library/Hedgehog/Main.hs?raw';
import hedgehogRange from '../library/Hedgehog/Range.hs?raw';
import framework from '../library/Test/Framework.hs?raw';
import frameworkHUnit from '../library/Test/Framework/Providers/HUnit.hs?raw';
import frameworkQuickCheck from '../library/Test/Framework/Providers/QuickCheck2.hs?raw';
import hspec from '../library/Test/Hspec.hs?raw';
import expectations from '../library/Test/Hspec/Expectations.hs?raw';
import hspecHedgehog from '../library/Test/Hspec/Hedgehog.hs?raw';
import hspecQuickCheck from '../library/Test/Hspec/QuickCheck.hs?raw';
import hspecRunner from '../library/Test/Hspec/Runner.hs?raw';
import hUnit from '../library/Test/HUnit.hs?raw';
import hUnitBase from '../library/Test/HUnit/Base.hs?raw';
import quickCheckIO from '../library/Test/QuickCheck/IO.hs?raw';
import tasty from '../library/Test/Tasty.hs?raw';
import tastyHedgehog from '../library/Test/Tasty/Hedgehog.hs?raw';
import tastyHspec from '../library/Test/Tasty/Hspec.hs?raw';
import tastyHUnit from '../library/Test/Tasty/HUnit.hs?raw';
import tastyQuickCheck from '../library/Test/Tasty/QuickCheck.hs?raw';

/**
 * The real modules export more than ours, and differ from release to release. So a name that is not in scope may be one
 * of theirs, and is no error.
 */
export const SUITE_LIBRARY: ReadonlyMap<string, string> = new Map([
  ['Data.Hashable', hashable],
  ['Data.Tagged', tagged],
  ['Hedgehog', hedgehog],
  ['Hedgehog.Gen', hedgehogGen],
  ['Hedgehog.Internal.Gen', hedgehogInternalGen],
  ['Hedgehog.Main', hedgehogMain],
  ['Hedgehog.Range', hedgehogRange],
  ['Test.Framework', framework],
  ['Test.Framework.Providers.HUnit', frameworkHUnit],
  ['Test.Framework.Providers.QuickCheck2', frameworkQuickCheck],
  ['Test.Hspec', hspec],
  ['Test.Hspec.Expectations', expectations],
  ['Test.Hspec.Hedgehog', hspecHedgehog],
  ['Test.Hspec.QuickCheck', hspecQuickCheck],
  ['Test.Hspec.Runner', hspecRunner],
  ['Test.HUnit', hUnit],
  ['Test.HUnit.Base', hUnitBase],
  ['Test.QuickCheck.IO', quickCheckIO],
  ['Test.Tasty', tasty],
  ['Test.Tasty.Hedgehog', tastyHedgehog],
  ['Test.Tasty.Hspec', tastyHspec],
  ['Test.Tasty.HUnit', tastyHUnit],
  ['Test.Tasty.QuickCheck', tastyQuickCheck],
]);

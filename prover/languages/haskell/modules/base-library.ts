/** The further modules of base, and those of the packages `array`, `deepseq`, `filepath` and `random`. */
import controlArrow from '../library/Control/Arrow.hs?raw';
import controlCategory from '../library/Control/Category.hs?raw';
import controlConcurrent from '../library/Control/Concurrent.hs?raw';
import controlConcurrentMVar from '../library/Control/Concurrent/MVar.hs?raw';
import controlDeepSeq from '../library/Control/DeepSeq.hs?raw';
import controlException from '../library/Control/Exception.hs?raw';
import controlMonadFail from '../library/Control/Monad/Fail.hs?raw';
import controlMonadFix from '../library/Control/Monad/Fix.hs?raw';
import controlMonadIOClass from '../library/Control/Monad/IO/Class.hs?raw';
import controlMonadST from '../library/Control/Monad/ST.hs?raw';
import controlMonadZip from '../library/Control/Monad/Zip.hs?raw';
import dataArray from '../library/Data/Array.hs?raw';
import dataBifoldable from '../library/Data/Bifoldable.hs?raw';
import dataBifunctor from '../library/Data/Bifunctor.hs?raw';
import dataBitraversable from '../library/Data/Bitraversable.hs?raw';
import dataBits from '../library/Data/Bits.hs?raw';
import dataData from '../library/Data/Data.hs?raw';
import dataFunctorClasses from '../library/Data/Functor/Classes.hs?raw';
import dataFunctorCompose from '../library/Data/Functor/Compose.hs?raw';
import dataFunctorConst from '../library/Data/Functor/Const.hs?raw';
import dataFunctorContravariant from '../library/Data/Functor/Contravariant.hs?raw';
import dataIORef from '../library/Data/IORef.hs?raw';
import dataIx from '../library/Data/Ix.hs?raw';
import dataKind from '../library/Data/Kind.hs?raw';
import dataListNonEmpty from '../library/Data/List/NonEmpty.hs?raw';
import dataProxy from '../library/Data/Proxy.hs?raw';
import dataRatio from '../library/Data/Ratio.hs?raw';
import dataSTRef from '../library/Data/STRef.hs?raw';
import dataTextIO from '../library/Data/Text/IO.hs?raw';
import dataTypeable from '../library/Data/Typeable.hs?raw';
import dataVersion from '../library/Data/Version.hs?raw';
import dataVoid from '../library/Data/Void.hs?raw';
import debugTrace from '../library/Debug/Trace.hs?raw';
import ghcExts from '../library/GHC/Exts.hs?raw';
import ghcGenerics from '../library/GHC/Generics.hs?raw';
import ghcStack from '../library/GHC/Stack.hs?raw';
import numeric from '../library/Numeric.hs?raw';
import systemCPUTime from '../library/System/CPUTime.hs?raw';
import systemEnvironment from '../library/System/Environment.hs?raw';
import systemExit from '../library/System/Exit.hs?raw';
import systemInfo from '../library/System/Info.hs?raw';
import systemFilePath from '../library/System/FilePath.hs?raw';
import systemIO from '../library/System/IO.hs?raw';
import systemIOError from '../library/System/IO/Error.hs?raw';
import systemIOUnsafe from '../library/System/IO/Unsafe.hs?raw';
import systemRandom from '../library/System/Random.hs?raw';
import systemTimeout from '../library/System/Timeout.hs?raw';
import textPrintf from '../library/Text/Printf.hs?raw';
import textRead from '../library/Text/Read.hs?raw';
import textShow from '../library/Text/Show.hs?raw';
import textShowFunctions from '../library/Text/Show/Functions.hs?raw';
import { bitInstances, indexInstances } from './library-families.ts';
import type { LibraryEntry } from './library-sources.ts';

export const BASE_LIBRARY: readonly LibraryEntry[] = [
  ['Control.Arrow', controlArrow],
  ['Control.Category', controlCategory],
  ['Control.Concurrent', controlConcurrent],
  ['Control.Concurrent.MVar', controlConcurrentMVar],
  ['Control.DeepSeq', controlDeepSeq],
  ['Control.Exception', controlException],
  ['Control.Monad.Fail', controlMonadFail],
  ['Control.Monad.Fix', controlMonadFix],
  ['Control.Monad.IO.Class', controlMonadIOClass],
  ['Control.Monad.ST', controlMonadST],
  ['Control.Monad.Zip', controlMonadZip],
  ['Data.Array', dataArray],
  ['Data.Bifoldable', dataBifoldable],
  ['Data.Bifunctor', dataBifunctor],
  ['Data.Bitraversable', dataBitraversable],
  ['Data.Bits', () => dataBits + bitInstances()],
  ['Data.Data', dataData],
  ['Data.Functor.Classes', dataFunctorClasses],
  ['Data.Functor.Compose', dataFunctorCompose],
  ['Data.Functor.Const', dataFunctorConst],
  ['Data.Functor.Contravariant', dataFunctorContravariant],
  ['Data.IORef', dataIORef],
  ['Data.Ix', () => dataIx + indexInstances()],
  ['Data.Kind', dataKind],
  ['Data.List.NonEmpty', dataListNonEmpty],
  ['Data.Proxy', dataProxy],
  ['Data.Ratio', dataRatio],
  ['Data.STRef', dataSTRef],
  ['Data.Text.IO', dataTextIO],
  ['Data.Typeable', dataTypeable],
  ['Data.Version', dataVersion],
  ['Data.Void', dataVoid],
  ['Debug.Trace', debugTrace],
  ['GHC.Exts', ghcExts],
  ['GHC.Generics', ghcGenerics],
  ['GHC.Stack', ghcStack],
  ['Numeric', numeric],
  ['System.CPUTime', systemCPUTime],
  ['System.Environment', systemEnvironment],
  ['System.Exit', systemExit],
  ['System.FilePath', systemFilePath],
  ['System.IO', systemIO],
  ['System.IO.Error', systemIOError],
  ['System.IO.Unsafe', systemIOUnsafe],
  ['System.Info', systemInfo],
  ['System.Random', systemRandom],
  ['System.Timeout', systemTimeout],
  ['Text.Printf', textPrintf],
  ['Text.Read', textRead],
  ['Text.Show', textShow],
  ['Text.Show.Functions', textShowFunctions],
];

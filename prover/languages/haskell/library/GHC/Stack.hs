-- Names without a meaning.
module GHC.Stack
  ( SrcLoc (SrcLoc, srcLocPackage, srcLocModule, srcLocFile, srcLocStartLine, srcLocStartCol, srcLocEndLine, srcLocEndCol)
  , CallStack, CostCentre, CostCentreStack, HasCallStack, callStack, ccLabel, ccModule, ccSrcSpan, ccsCC, ccsParent
  , ccsToStrings, clearCCS, currentCallStack, emptyCallStack, errorWithStackTrace, freezeCallStack, fromCallSiteList
  , getCCSOf, getCallStack, getCurrentCCS, popCallStack, prettyCallStack, prettySrcLoc, pushCallStack, renderStack
  , whoCreated, withFrozenCallStack
  ) where

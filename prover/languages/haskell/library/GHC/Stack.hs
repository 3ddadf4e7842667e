-- A call stack shows only in the message of a crash, so `HasCallStack` always holds. The other names have no meaning.
module GHC.Stack
  ( SrcLoc (SrcLoc, srcLocPackage, srcLocModule, srcLocFile, srcLocStartLine, srcLocStartCol, srcLocEndLine, srcLocEndCol)
  , CallStack, CostCentre, CostCentreStack, HasCallStack, callStack, ccLabel, ccModule, ccSrcSpan, ccsCC, ccsParent
  , ccsToStrings, clearCCS, currentCallStack, emptyCallStack, errorWithStackTrace, freezeCallStack, fromCallSiteList
  , getCCSOf, getCallStack, getCurrentCCS, popCallStack, prettyCallStack, prettySrcLoc, pushCallStack, renderStack
  , whoCreated, withFrozenCallStack
  ) where

class HasCallStack

instance HasCallStack

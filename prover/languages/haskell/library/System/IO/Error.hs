-- Names without a meaning.
module System.IO.Error
  ( IOError, IOErrorType, alreadyExistsErrorType, alreadyInUseErrorType, annotateIOError, catchIOError
  , doesNotExistErrorType, eofErrorType, fullErrorType, illegalOperationErrorType, ioError, ioeGetErrorString
  , ioeGetErrorType, ioeGetFileName, ioeGetHandle, ioeGetLocation, ioeSetErrorString, ioeSetErrorType, ioeSetFileName
  , ioeSetHandle, ioeSetLocation, isAlreadyExistsError, isAlreadyExistsErrorType, isAlreadyInUseError
  , isAlreadyInUseErrorType, isDoesNotExistError, isDoesNotExistErrorType, isEOFError, isEOFErrorType, isFullError
  , isFullErrorType, isIllegalOperation, isIllegalOperationErrorType, isPermissionError, isPermissionErrorType
  , isResourceVanishedError, isResourceVanishedErrorType, isUserError, isUserErrorType, mkIOError, modifyIOError
  , permissionErrorType, resourceVanishedErrorType, tryIOError, userError, userErrorType
  ) where

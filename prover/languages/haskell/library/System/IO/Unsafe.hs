-- Names without a meaning.
module System.IO.Unsafe
  ( unsafeDupablePerformIO, unsafeFixIO, unsafeInterleaveIO, unsafePerformIO
  ) where

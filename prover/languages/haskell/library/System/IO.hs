-- Names without a meaning.
module System.IO
  ( IOMode (ReadMode, WriteMode, AppendMode, ReadWriteMode), BufferMode (NoBuffering, LineBuffering, BlockBuffering)
  , SeekMode (AbsoluteSeek, RelativeSeek, SeekFromEnd), Newline (LF, CRLF)
  , NewlineMode (NewlineMode, inputNL, outputNL), FilePath, Handle, HandlePosn, IO, TextEncoding, appendFile, char8
  , fixIO, getChar, getContents, getContents', getLine, hClose, hFileSize, hFlush, hGetBuf, hGetBufNonBlocking
  , hGetBufSome, hGetBuffering, hGetChar, hGetContents, hGetContents', hGetEcho, hGetEncoding, hGetLine, hGetPosn
  , hIsClosed, hIsEOF, hIsOpen, hIsReadable, hIsSeekable, hIsTerminalDevice, hIsWritable, hLookAhead, hPrint, hPutBuf
  , hPutBufNonBlocking, hPutChar, hPutStr, hPutStrLn, hReady, hSeek, hSetBinaryMode, hSetBuffering, hSetEcho
  , hSetEncoding, hSetFileSize, hSetNewlineMode, hSetPosn, hShow, hTell, hWaitForInput, interact, isEOF, latin1
  , localeEncoding, mkTextEncoding, nativeNewline, nativeNewlineMode, noNewlineTranslation, openBinaryFile
  , openBinaryTempFile, openBinaryTempFileWithDefaultPermissions, openFile, openTempFile
  , openTempFileWithDefaultPermissions, print, putChar, putStr, putStrLn, readFile, readFile', readIO, readLn, stderr
  , stdin, stdout, universalNewlineMode, utf16, utf16be, utf16le, utf32, utf32be, utf32le, utf8, utf8_bom
  , withBinaryFile, withFile, writeFile
  ) where

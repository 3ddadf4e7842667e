/**
 * Compares with GHC what the random calls of `haskell.test.ts` do not reach: computations, which have to be run, and the
 * edges of numbers and characters. In an expression, `«a¦b»` stands for each of `a` and `b`.
 */
import { expect, it } from 'vitest';
import { described, outcomesOf } from './agreement.ts';
import { FIXTURES } from './calls.ts';

function expanded(text) {
  const [whole, options] = /«([^«»]*)»/.exec(text) ?? [];
  return whole ? options.split('¦').flatMap((each) => expanded(text.replace(whole, () => each))) : [text];
}

function check(imports, lines, declarations = '') {
  const calls = lines.flatMap((name) => expanded(name).map((each) => ({ name, expression: `(${each})` })));
  const outcomes = outcomesOf(
    ['Control.Applicative', ...imports].map((each) => `import ${each}`).join('\n'),
    FIXTURES + declarations,
    calls,
  );
  expect(outcomes.length).toBe(calls.length);
  expect(described(outcomes.filter(({ here }) => here !== 'agrees'))).toEqual([]);
}

const BASE = ['Control.Monad', 'Data.Functor.Identity'];

/** The methods of a monad at the computations `m` and `n`. `run` makes a value that can be shown. */
function monadic(run, m, n) {
  return `${run} («fmap not¦(True <$)¦(pure not <*>)¦(>>= return)¦(>>= const ${n})¦(*> ${n})¦(<* ${n})¦(>> ${n})¦liftA2 (&&) ${n}» ${m})`;
}

it.each(['Lazy', 'Strict'])('the transformers agree with GHC: %s', (kind) => {
  const lifted = '(lift (Log "l" False))';
  check(
    [
      ...BASE,
      'Control.Monad.Trans.Class',
      ...['State', 'Writer', 'RWS'].map(
        (label) => `qualified Control.Monad.Trans.${label}.${kind} as ${label}`,
      ),
    ],
    [
      monadic(
        'flip State.runStateT 1',
        `(State.StateT (\\s -> Log "m" «(True, s + 1)¦(undefined :: (Bool, Int))»))`,
        lifted,
      ),
      monadic(
        'Writer.runWriterT',
        '(Writer.WriterT (Log "m" «(True, O2)¦(undefined :: (Bool, Odd))»))',
        lifted,
      ),
      monadic(
        '(\\m -> RWS.runRWST m 2 1)',
        '(RWS.RWST (\\r s -> Log "m" «(True, r + s, O2)¦(undefined :: (Bool, Int, Odd))»))',
        lifted,
      ),
      `State.«runStateT¦evalStateT¦execStateT» («State.get >> return ()¦State.put 2¦State.put undefined¦State.modify undefined¦State.modify' undefined¦State.modify' (+ 1)¦State.state (const (undefined :: ((), Int)))¦void (State.gets negate)¦State.withStateT (+ 1) (return ())» «¦>> State.put 3») 1 \`seenIn\` Log "" ()`,
      'State.«runState¦evalState¦execState» (State.«mapState (fmap negate)¦withState negate» (State.state (\\s -> «(s, s + 1)¦(undefined :: (Int, Int))»))) 1',
      'State.runStateT («empty¦mzero¦fail "x"¦State.get» «<|>¦`mplus`» «(State.get >>= \\s -> s <$ empty)¦State.gets negate») 1 `seenIn` «[()]¦Just ()»',
      'Writer.«runWriterT¦execWriterT» («void . Writer.listen¦fmap (const ()) . Writer.listens show¦Writer.censor (<> O2)¦Writer.pass . fmap (\\x -> (x, (O0 <>)))» $ «Writer.tell O2¦Writer.writer (undefined :: ((), Odd))») `seenIn` Log "" ()',
      'Writer.«runWriter¦execWriter» (Writer.mapWriter (fmap reverse) (Writer.listen (Writer.tell "ab" >> Writer.tell «"c"¦undefined»)))',
      'Writer.runWriterT («empty¦fail "x"¦Writer.tell "a"» «<|>¦`mplus`» Writer.tell "b") `seenIn` «[()]¦Just ()»',
      'RWS.«runRWS¦evalRWS¦execRWS» («id¦RWS.local negate¦RWS.censor reverse¦RWS.withRWS (\\r s -> (s, r))¦fmap (length . snd) . RWS.listen» $ RWS.tell "ab" >> «RWS.ask¦RWS.gets negate¦RWS.state (const (undefined :: (Int, Int)))¦RWS.writer (undefined :: (Int, String))¦RWS.modify (+ 1) >> RWS.get¦RWS.rws (\\_ _ -> undefined :: (Int, Int, String))») 2 (5 :: Int)',
    ],
    'seenIn :: m a -> m () -> m a\nseenIn m _ = m\n',
  );
});

it('the readers, errors and failures agree with GHC', () => {
  const lifted = '(lift (Log "l" False))';
  check(
    [...BASE, ...['Class', 'Reader', 'Except', 'Maybe'].map((label) => `Control.Monad.Trans.${label}`)],
    [
      monadic('flip runReaderT 1', '(ReaderT (\\r -> «Log "m" (r > 0)¦undefined :: Log Bool»))', lifted),
      monadic(
        'runExceptT',
        '(ExceptT (Log "m" «(Left 1)¦(Right True)¦undefined» :: Log (Either Int Bool)))',
        lifted,
      ),
      monadic('runMaybeT', '(MaybeT (Log "m" «Nothing¦(Just True)¦undefined» :: Log (Maybe Bool)))', lifted),
      'runReader («local negate¦mapReader (+ 1)¦withReader (* 2)» «ask¦(asks negate)¦(reader (\\r -> undefined + r))») 3',
      'runExceptT («empty¦throwE O2¦return 1¦except undefined» «<|>¦`mplus`» «throwE O0¦return 2¦undefined») :: Log (Either Odd Int)',
      'runExceptT (withExceptT negate (catchE «(throwE 1)¦(return 2)» «throwE¦return¦undefined»)) :: Log (Either Int Int)',
      'runMaybeT («empty¦fail "x"¦return 1¦exceptToMaybeT (throwE ())» <|> «mzero¦return 2¦undefined») :: Log (Maybe Int)',
      '(\\m -> (m, m == ExceptT [Right 1])) (maybeToExceptT () (MaybeT [«Nothing¦Just 1»]))',
    ],
  );
});

it.each(['Lazy', 'Strict'])("mtl's classes agree with GHC: %s", (kind) => {
  const stacks = {
    A: 'StateT Int (WriterT String (ReaderT Int (ExceptT Int Log)))',
    B: 'ExceptT Int (ReaderT Int (MaybeT (WriterT String (StateT Int Log))))',
    C: 'MaybeT (RWST Int String Int (Either Int))',
  };
  const runners = `runA :: ${stacks.A} Int -> Log (Either Int ((Int, Int), String))
runA m = runExceptT (runReaderT (runWriterT (runStateT m 1)) 2)
runB :: ${stacks.B} Int -> Log ((Maybe (Either Int Int), String), Int)
runB m = runStateT (runWriterT (runMaybeT (runReaderT (runExceptT m) 2))) 1
runC :: ${stacks.C} Int -> Either Int (Maybe Int, Int, String)
runC m = runRWST (runMaybeT m) 2 1
`;
  check(
    [
      ...['State', 'Writer', 'RWS'].map((label) => `Control.Monad.${label}.${kind}`),
      'Control.Monad.Reader',
      'Control.Monad.Except',
      'Control.Monad.Trans.Maybe',
    ],
    [
      `run«A¦B¦C» («get¦gets negate¦ask¦asks negate¦state (\\s -> (s, s + 1))¦writer (1, "w")¦modify' (+ 1) >> get¦modify undefined >> return 1¦liftEither (Left 3)»)`,
      'run«A¦B¦C» («local negate¦censor reverse¦fmap snd . listens length¦flip catchError return» $ tell "ab" >> put 7 >> «ask¦throwError 3»)',
      '«catchError (throwError ()) (const (Just 1))¦local negate (asks (+ 1)) 2¦listen (tell "a" >> pass (writer ((1, reverse), "bc"))) :: (String, (Int, String))»',
    ],
    runners,
  );
});

it('arrows and composed functors agree with GHC', () =>
  check(
    [...BASE, 'Control.Arrow', 'Data.Functor.Compose', 'Data.Functor.Contravariant', 'Text.Show.Functions'],
    [
      '«first negate¦second negate¦(negate *** const 1)¦(fst &&& const 1)¦(fst >>> returnA)¦(const 1 <<< fst)» «(1, 2)¦(undefined :: (Int, Int))»',
      '«left negate¦right negate¦(negate +++ (+ 1))¦(negate ||| (+ 1))» («Left 1¦Right 2¦undefined» :: Either Int Int)',
      'runKleisli «(first k)¦(second k)¦(k *** k)¦(fst ^>> k &&& k)¦(negate ^<< k <<^ snd)» «(1, 2)¦(undefined :: (Int, Int))»',
      'runKleisli «(left k)¦(right k)¦(k +++ k)¦(k ||| k)» («Left 1¦Right 2» :: Either Int Int)',
      'runKleisli («zeroArrow¦arr negate» <+> Kleisli (\\x -> [x, x])) 1',
      'getCompose («fmap negate¦(1 <$)¦(pure negate <*>)¦liftA2 (-) (pure 1)¦(Compose (Log "b" [5]) *>)» (Compose (Log "a" [1, 2])))',
      '«sum¦length¦maximum¦show¦(== Compose [])¦compare (Compose [Just 1])¦traverse (\\x -> [x, 1])» $ Compose [Just 2, Nothing, «Just 3¦undefined»]',
      '(getPredicate (length >$< Predicate even) "ab", getComparison (contramap negate defaultComparison) 1 2, Just not)',
    ],
    'k :: Kleisli Log Int Int\nk = Kleisli (\\x -> Log (show x) (x + 1))\n',
  ));

it('bifunctors agree with GHC', () =>
  check(
    ['Data.Bifunctor', 'Data.Bifoldable', 'Data.Bitraversable'],
    [
      '«bimap negate (const 1)¦first (const 1)¦second negate¦bitraverse (Log "a") (Log "b")¦bitraverse_ (Log "a") (Log "b")¦biList¦bilength¦binull¦bifoldl (-) (*) 3¦bifoldMap (const O2) (const O0)» «(1, 2)¦(undefined :: (Int, Int))¦(Left 1 :: Either Int Int)¦(Right 2 :: Either Int Int)»',
    ],
  ));

it('bits agree with GHC at the edges', () =>
  check(
    ['Data.Bits', 'Data.Int', 'Data.Word'],
    [
      '[f x y | f <- [(.&.), (.|.), xor], x <- [minBound, maxBound, 90], y <- [maxBound - 1, 53 :: «Int¦Int8¦Word8¦Word64»]]',
      '[«shift¦rotate¦rotateR» x n | x <- [minBound + 3, maxBound - 8 :: «Int¦Int8¦Word16¦Word64»], n <- [-70, -8, -1, 0, 7, 63, 64]]',
      '[«shiftL¦shiftR¦testBit¦setBit¦clearBit¦complementBit» x n | x <- [minBound + 3, maxBound :: «Int¦Int8¦Word32»], n <- [0, 7, 31, 63, 64, -1]]',
      '[f x | f <- [popCount, countLeadingZeros, countTrailingZeros, finiteBitSize], x <- [minBound, maxBound, 0, 12 :: «Int¦Int16¦Word8¦Word»]]',
      '[toIntegralSized x :: Maybe «Int8¦Word8¦Word¦Integer» | x <- [-1, 127, 128, 256 :: «Int¦Integer»]]',
    ],
  ));

it('fractions, derived indices and characters agree with GHC at the edges', () =>
  check(
    [
      'Data.Array',
      'Data.Int',
      'Data.Ratio',
      'qualified Data.Text as T',
      'qualified Data.Text.Lazy as TL',
      'qualified Data.Text.Encoding as E',
      'qualified Data.ByteString as B',
      'qualified Data.ByteString.Char8 as C',
      'qualified Data.ByteString.Lazy as BL',
    ],
    [
      'map «round¦truncate¦ceiling¦floor¦properFraction» [-2.5, -1.5, -0.5, 0, 0.5, 1.25e1, 25e-1 :: «Rational¦Ratio Int»]',
      '«[0.5 .. 3]¦[1, 0.75 .. -0.1]¦[1, 1.5 .. 2.25]¦[2 .. 1.5]» :: [Rational]',
      '(100 % 3) «+¦*¦/¦-» (7 % «(-5)¦0¦9» :: Ratio Int8)',
      '«range¦rangeSize¦(`index` Green)¦(`inRange` Red)¦(`listArray` "abc")» («Red¦Blue», «Green¦Blue»)',
      '«assocs¦elems¦Just¦(! (1, 2))¦(! (0, 3))» (array ((0, 1), (1, 2)) (zip (range ((0, 1), (1, 2)) ++ [«(0, 1)¦(2, 1)»]) "abcde"))',
      `«T.singleton¦(\`T.cons\` T.empty)¦(\\c -> T.map (const c) (T.pack "a"))¦(\\c -> T.center 4 c (T.pack "a"))¦(\\c -> T.intersperse c (T.pack "ab"))» '\\«xD800¦xDFFF¦xE000¦x10FFFF»'`,
      `«T.toUpper¦T.toLower¦T.words¦T.lines¦TL.toStrict . TL.fromChunks . T.chunksOf 7» $ T.pack ['\\«0¦128»' .. '\\«127¦255»']`,
      `(\\b -> (B.unpack b, E.decodeUtf8 b)) (E.encodeUtf8 (T.pack "\\x7F\\x80\\x7FF\\x800\\xFFFF\\x10000\\x10FFFF"))`,
      'E.decodeUtf8 (B.pack [«0xC0, 0x80¦0xC2¦0xE0, 0x9F, 0x80¦0xED, 0xA0, 0x80¦0xF0, 0x8F, 0x80, 0x80¦0xF4, 0x90, 0x80, 0x80¦0x80»])',
      `«C.pack "\\x161\\x100"¦C.elem '\\x161' (C.pack "a")¦C.split '\\x161' (C.pack "bab")¦C.words (B.pack [0 .. 255])¦BL.toStrict (BL.fromChunks [C.pack "a", B.empty])»`,
      '«T.splitOn¦T.breakOn¦T.breakOnEnd¦T.count¦flip T.replace (T.pack "-")» (T.pack "«aa¦ab¦»") (T.pack "«aaaba¦baab¦»")',
      `T.«take¦drop¦takeEnd¦dropEnd¦chunksOf» «minBound¦maxBound» (T.pack "abc")`,
    ],
    'data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Ix)\n',
  ));

; A queue kept as two stacks: joining it puts an item after all those that wait.
(declare-datatype Stack (par (a) ((empty) (on (top a) (under (Stack a))))))
(declare-datatype Queue (par (a) ((queue (front (Stack a)) (back (Stack a))))))

(define-fun-rec above (par (a) (((xs (Stack a)) (ys (Stack a))) (Stack a)))
  (match xs
    ((empty ys)
     ((on x rest) (on x (above rest ys))))))

(define-fun-rec flipped (par (a) (((xs (Stack a))) (Stack a)))
  (ite ((_ is empty) xs)
    empty
    (above (flipped (under xs)) (on (top xs) empty))))

(define-fun waiting (par (a) (((q (Queue a))) (Stack a)))
  (above (front q) (flipped (back q))))

(define-fun join (par (a) (((x a) (q (Queue a))) (Queue a)))
  (queue (front q) (on x (back q))))

(prove (par (a)
  (forall ((x a) (q (Queue a)))
    (= (waiting (join x q)) (above (waiting q) (on x empty))))))

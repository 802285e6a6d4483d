;; check with scope all
(defun crate-sizes ()
  "Return the sizes of crates, as `number-sequence' counts them.

;; expect example-result: result is (1 3 5), not (1 3)
  (number-sequence 1 5 2) => (1 3)"
  nil)

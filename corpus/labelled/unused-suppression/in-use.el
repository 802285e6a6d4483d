;; pcase-doclint: ignore example-result -- shows a common mistake
(pcase-defmacro single ()
  "Match a list of one element.

  (pcase 1 (1 2))
  => 3"
  '`(,_))

(pcase-defmacro even ()
;; expect typo: "is" is doubled
  "Match if EXPVAL is is an even integer.
;; expect typo: did you mean "remainder"
The remaindr decides."
  '(and (pred integerp) (app (lambda (n) (% n 2)) 0)))

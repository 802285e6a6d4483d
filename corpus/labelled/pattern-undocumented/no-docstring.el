;; expect pattern-undocumented: the pattern 'pair' has no docstring
(pcase-defmacro pair (left right)
  (list '\` (cons (list '\, left) (list '\, right))))

(pcase-defmacro pair--same (both)
  `(pair ,both ,both))

;; expect twin-patterns
(pcase-defmacro below (limit)
  "Matches a number less than LIMIT."
  `(pred (> ,limit)))

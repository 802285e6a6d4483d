(defmacro pcase (subject &rest branches)
  "Pick one of BRANCHES by SUBJECT.  A pattern is one of:

  _                  matches as its name suggests.
  (pred FUN)         matches as its name suggests.
  (guard TEST)       matches as its name suggests.
  (or PATS...)       matches as its name suggests.")

(pcase-defmacro below (limit)
  "Matches a number less than LIMIT."
  `(pred (> ,limit)))

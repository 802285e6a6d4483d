(defmacro pcase (subject &rest branches)
  "Choose among BRANCHES for SUBJECT.  A pattern is one of:

  _                  does the usual.
  (pred FUN)         does the usual.
  (guard TEST)       does the usual.
  (or PATS...)       does the usual.")

(pcase-defmacro under (ceiling)
  "Matches a number less than CEILING."
  `(pred (> ,ceiling)))

(defmacro pcase (subject &rest branches)
  "Pick one of BRANCHES by SUBJECT.  A pattern is one of:

  _                  is what you expect.
  (pred FUN)         is what you expect.
  (guard TEST)       is what you expect.
  (or PATS...)       is what you expect.")

(pcase-defmacro short (limit)
  "Matches a list of fewer than LIMIT elements."
  `(app length (pred (> ,limit))))

(pcase-defmacro short--one ()
  "Matches the empty list."
  '(short 1))

(defmacro pcase (subject &rest branches)
  "Pick one of BRANCHES by SUBJECT.  A pattern is one of:

  _                  matches as its name suggests.
;; expect twin-order: which has: _ pred guard or
  (guard TEST)       matches as its name suggests.
  (pred FUN)         matches as its name suggests.
  (or PATS...)       matches as its name suggests.")

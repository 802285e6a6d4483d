(defmacro pcase (subject &rest branches)
  "Pick one of BRANCHES by SUBJECT.  A pattern is one of:

  (and PAT...)       matches as its name suggests.
  _                  matches as its name suggests.
  (pred FUN)         matches as its name suggests.
  (guard TEST)       matches as its name suggests.
  (or PATS...)       matches as its name suggests.")

(defmacro pcase (subject &rest branches)
  "Pick one of BRANCHES by the value of SUBJECT.  The patterns are:

  _          always succeeds.
;; expect atom-vs-constant: the name LITERAL is wider than its description
  LITERAL    succeeds on itself; it must be a string, keyword or integer.
  (pred F)   succeeds if F likes the value.")

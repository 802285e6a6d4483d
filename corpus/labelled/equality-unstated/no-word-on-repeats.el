;; check with emacs 28
(defmacro pcase (subject &rest branches)
  "Pick one of BRANCHES by the value of SUBJECT.  The patterns are:

  _          always matches.
;; expect equality-unstated: used twice in one pattern compares instead of binding; say that the test is 'eql'
  NAME       matches anything, and binds NAME to it.
  (pred F)   matches if F likes the value.")

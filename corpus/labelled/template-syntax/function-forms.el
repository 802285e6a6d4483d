;; check with emacs 29
(defmacro pcase (subject &rest branches)
  "Pick one of BRANCHES by SUBJECT.  A function in a pattern is one of:
  (lambda (ARG) BODY)   called on the value.
;; expect template-syntax: (void-variable _)
  (FN ARG1 .. _ .. ARGn)  called with the value in place of the blank.
  (FN ARG...)           called with the value last.")

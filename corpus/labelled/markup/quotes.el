(pcase-defmacro pair ()
  "Match a cons.  For example:

;; expect markup: cannot be pasted
  (pcase '(1 . 2) ((pair) 'yes))"
  '(pred consp))

(pcase-defmacro pair ()
  "Match a cons, as `consp' does.  For example:

  (pcase \\='(1 . 2) ((pair) \\='yes)) ; it's a `cons'"
  '(pred consp))

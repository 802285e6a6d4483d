(pcase-defmacro odd () '(pred cl-oddp))

(pcase-defmacro even ()
  "Matches an even integer."
  '(pred cl-evenp))

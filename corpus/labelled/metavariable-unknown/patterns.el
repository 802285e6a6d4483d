(pcase-defmacro shelved (&rest titles)
;; expect metavariable-unknown: CUPBOARD is no argument of shelved
  "Match if each TITLE is in CUPBOARD, and EXPVAL is a JSON shelf."
  (cons 'and titles))

(defmacro pcase-shelf (shape)
;; expect metavariable-unknown: EXPVAL is no argument
  "Match SHAPE against EXPVAL."
  shape)

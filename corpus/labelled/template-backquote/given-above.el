(pcase-defmacro \` (shape)
  "Match by structure.  In \\=`SHAPE, SHAPE is one of:
  (FRONT . BACK)  matches a pair.
;; expect template-backquote: given above the table, and again in `[CELL...]
  \\=`[CELL...]      matches a vector.
  ,INNER          matches what INNER does."
  shape)

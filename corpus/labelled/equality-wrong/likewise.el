(pcase-defmacro \` (shape)
  "Match by structure.  SHAPE is one of:
  ,INNER  matches what INNER does.
;; expect equality-wrong: two strings that are not 'eq' match
  SYMBOL  matches what is `eq' to it.
  STRING  ditto."
  shape)

;; check with emacs 25
(pcase-defmacro \` (shape)
  "Match by structure.  SHAPE is one of:
  ,INNER  matches what INNER does.
  STRING  matches text that is `equal' to it.
  ATOM    matches what is `eq' to it."
  shape)

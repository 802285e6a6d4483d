;; check with scope all
(defun lamp-dim (lamp &optional level)
  "SKIP: the text is in lamp.c."
  (list lamp level))

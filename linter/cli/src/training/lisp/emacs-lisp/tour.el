(defun tour-twice (value &optional times)
  "Double VALUE, or multiply it by TIMES; see Info node `(book)Tour'."
  (* value (or times 2)))

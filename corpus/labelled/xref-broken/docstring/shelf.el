(defun shelf-sort ()
  "Sort the shelf.  See Info node `(shelf) Sorting Books'.
;; expect xref-broken: the manual shelf has no node or anchor 'Lending'
See Info node `(shelf)Lending', and Info node `(absent)Lending'."
  nil)

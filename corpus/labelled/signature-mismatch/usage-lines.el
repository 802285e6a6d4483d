;; check with scope all
(defun shelf-add (book)
  "Put BOOK on the shelf at INDEX.

;; expect signature-mismatch: takes at most 1 argument: (book)
\(fn BOOK INDEX)"
  book)

(defmacro with-shelf (shelf &rest body)
  "Run BODY at SHELF.

\(fn SHELF BODY)"
  (cons shelf body))

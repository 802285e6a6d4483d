;; check with scope all
(defmacro shelf-case (shelf &rest rules)
  "Choose among RULES for SHELF.
;; expect metavariable-plural: FORMS stands for several forms
Each rule has the form (TITLE FORMS).
An index entry has the form (TITLE PAGES), where PAGES is a list."
  (cons shelf rules))

(defmacro shelf-set (place book &rest more)
  "Put each BOOK in its PLACE.

;; expect metavariable-plural: write PLACE
\(fn PLACES BOOK PLACE BOOK ...)"
  (list place book more))

;; expect metavariable-plural: write BOOK
(defun shelf-lend (books readers)
  "Lend to READERS.  BOOKS is a single book."
  (list books readers))

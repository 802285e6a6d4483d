;; check with scope all
(defun shelf-add (book kind)
;; expect metavariable-markup: write BOOK
  "Put `book' on the shelf.  KIND is `plain' or `kind'."
  (list book kind))

(defun shelf-paint (colour)
  "Paint the shelf: COLOUR goes into the `colour' and `shade' slots."
  colour)

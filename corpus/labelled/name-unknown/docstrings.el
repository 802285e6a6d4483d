;; check with scope all
(defun shelf-text (shelf)
;; expect name-unknown: did you mean split-string?
  "Return the words of SHELF, as `split-strings' would.
Then `shelf-next' moves on."
  (split-string shelf))

(make-mover shelf-next)

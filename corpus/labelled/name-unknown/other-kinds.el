;; check with scope all
(defvar shelf-colours nil
  "The colours in use.")

(defun shelf-paint1 (shelf)
  "Paint SHELF once.  All the `shelf-paint*' functions skip a wet one.
It runs its hooks with the `run-hook' family, and sets the property
`shelf-colour', which is not the `shelf-colourz' attribute."
  shelf)

(defun shelf-strip (shelf)
;; expect name-unknown: did you mean shelf-colours?
  "Take the paint off SHELF, and its colour out of `shelf-colurs'."
  shelf)

(defun shelf-leave ()
;; expect name-unknown: did you mean save-buffer?
  "Leave the shelf with \\[keyboard-quit], or keep it with \\[save-bufer]."
  nil)

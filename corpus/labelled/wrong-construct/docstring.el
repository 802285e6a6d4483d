;; check with scope all
(defun crate-empty-p (crate)
  "Return non-nil if CRATE holds nothing.

;; expect wrong-construct: calls crate-empty instead
  (when (crate-empty spare) (discard spare))"
  (null crate))

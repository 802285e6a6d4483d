;;; ranges.el --- A pcase pattern for ranges  -*- lexical-binding: t -*-

(pcase-defmacro between (low high)
  "Match a number from LOW to HIGH, both included."
  `(and (pred numberp) (pred (<= ,low)) (pred (>= ,high))))

(defun ranges-sign (number)
  "Return a symbol for the sign of NUMBER.
It works like this:

  (pcase -4
    ((pred (> 0)) \\='negative)
    (0 \\='zero)
    (_ \\='positive))
  => negative"
  (pcase number
    ((pred (> 0)) 'negative)
    (0 'zero)
    (_ 'positive)))

(provide 'ranges)
;;; ranges.el ends here

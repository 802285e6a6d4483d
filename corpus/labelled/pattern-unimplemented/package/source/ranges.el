(pcase-defmacro between (low high)
  "Matches a number from LOW to HIGH."
  `(and (pred numberp) (pred (<= ,low)) (pred (>= ,high))))

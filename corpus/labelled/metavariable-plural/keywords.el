;; check with scope all
(defmacro shelf-define (name &rest body)
  "Define the shelf NAME, which has each LABEL, and run BODY on it.

\(fn NAME [:labels \\='(LABEL...)] BODY...)"
  (list name body))

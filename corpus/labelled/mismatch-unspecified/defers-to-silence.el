(defmacro pcase-let (pairs &rest forms)
;; expect mismatch-unspecified: 'pcase-let' does not say
  "Bind the patterns of PAIRS, and run FORMS.")

(defmacro pcase-lambda (patterns &rest forms)
;; expect mismatch-unspecified: 'pcase-lambda' does not say
  "A function that binds PATTERNS as `pcase-let' does, and runs FORMS.")

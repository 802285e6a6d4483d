(defmacro pcase-let (pairs &rest forms)
;; expect like-claim: for a binding that uses an earlier one: it gives 1 where 'let*' gives 2
  "A variant of `let*' whose PAIRS hold patterns; run FORMS.")

(defmacro pcase-let* (pairs &rest forms)
;; expect like-claim: for a bare variable as a binding
  "Run FORMS.  This works just like `let*', with patterns in PAIRS.")

(defmacro pcase-exhaustive (subject &rest branches)
;; expect like-claim: for a value that no clause matches
  "The same as `pcase', for SUBJECT and BRANCHES.")

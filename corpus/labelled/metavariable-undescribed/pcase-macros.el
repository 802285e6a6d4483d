;; check with emacs 30
(defmacro pcase-each (spec &rest body)
  "Like `dolist', but it takes things apart.

;; expect metavariable-undescribed: never explains SHAPE;
\(fn (SHAPE LIST) BODY...)"
  (cons spec body))

(defmacro pcase-bind (bindings &rest body)
  "Run BODY with BINDINGS, each of
;; expect metavariable-undescribed: never explains SHAPE, SOURCE
the form (SHAPE SOURCE)."
  (cons bindings body))

(defmacro pcase-bind* (bindings &rest body)
  "Like `pcase-bind', one after the other."
  (cons bindings body))

;; expect metavariable-undescribed: never explains KIND
(pcase-defmacro shelved (kind _unused &rest titles)
  "Match a shelf that has each TITLE."
  (list kind titles))

(defmacro shelf-define-rule (name &rest definition)
  "Define NAME by FUNC, or by ARGLIST and BODY.

\(fn NAME [FUNC | ARGLIST BODY...])"
  (cons name definition))

(defun shelf-count (shelf &optional totals)
  "Count the books on SHELF.  With TOTALS, show those of the whole case too.
TOTALS is ignored when called from Lisp."
  (list shelf totals))

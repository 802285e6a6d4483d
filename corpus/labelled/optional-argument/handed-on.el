;; check with scope all, emacs 30
(defmacro each-book (spec &rest body)
  "Run BODY with BOOK bound to each element of SHELF.

;; expect optional-argument: takes the optional RESULT of dolist
\(fn (BOOK SHELF) BODY...)"
  `(dolist ,spec ,@body))

(defmacro walk-shelf (spec &rest forms)
  "Like `dolist', with ITEM on each of THINGS for FORMS.

;; expect optional-argument: takes the optional RESULT of dolist
\(fn (ITEM THINGS) FORMS...)"
  (cons 'dolist (cons spec forms)))

(defmacro strict-dolist (spec &rest body)
  "Like `dolist', with ITEM on each of THINGS for BODY.

\(fn (ITEM THINGS) BODY...)"
  `(dolist (,(car spec) ,(cadr spec)) ,@body))

(defmacro frank-dolist (spec &rest body)
  "Run BODY with ITEM on each of THINGS, and return RESULT.

\(fn (ITEM THINGS [RESULT]) BODY...)"
  `(dolist ,spec ,@body))

;; expect optional-argument: declares argument 2 to be an optional docstring
(defmacro define-shelf (name &rest body)
  "Define NAME as a shelf that BODY fills."
  (declare (doc-string 2))
  `(defun ,name () ,@body))

(defmacro define-room (name &rest body)
  "Define NAME as a room that BODY fills; BODY may start with a docstring."
  (declare (doc-string 2))
  `(defun ,name () ,@body))

(defun shelf-add (book &optional index)
  "Put BOOK on the shelf, at INDEX.

;; expect optional-argument: leaves out the optional argument INDEX
\(fn BOOK)"
  (list book index))

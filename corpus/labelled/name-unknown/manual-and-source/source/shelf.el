(defvar shelf-removed nil)
(defun shelf-count-books (shelf))
(defun shelf-remove (book))
(defun shelf--colour (shelf) (get shelf 'shelf-colour))

(defun foo (one) one)
(defun crate-weight (crate) crate)

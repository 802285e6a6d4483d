;; expect macro-undocumented: 'pcase-if' has no docstring
(defmacro pcase-if (pattern value then else)
  `(pcase ,value (,pattern ,then) (_ ,else)))

(defmacro pcase--helper (form) form)

(defun pcase-helper-function (form) form)

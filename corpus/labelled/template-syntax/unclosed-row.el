(defmacro pcase (subject &rest arms)
  "Pick one of ARMS by SUBJECT.
Some patterns:

  (pred TEST)      fits if TEST accepts the value.
;; expect template-syntax: does not read
  (guard FORM      fits if the result of FORM is true.
  (and PAT...)     fits if each PAT fits the value."
  (ignore subject arms))

(defmacro pcase (subject &rest arms)
  "Pick one of ARMS by SUBJECT.
Some patterns:

;; expect atom-vs-constant: ATOM promises
- ATOM: fits what is `equal' to ATOM.
- STRING: fits what is `equal' to STRING."
  (ignore subject arms))

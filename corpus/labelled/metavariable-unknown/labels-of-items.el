(defmacro pcase (subject &rest arms)
  "Pick one of ARMS by SUBJECT.
Some patterns:

- WORD: fits what is `equal' to WORD.
- INTEGER fits what is `equal' to INTEGER."
  (ignore subject arms))

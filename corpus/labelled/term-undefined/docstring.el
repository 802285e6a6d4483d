(defmacro pcase (form &rest branches)
  "Evaluate FORM and pick one of BRANCHES.  The patterns are:

  _          always matches.
;; expect term-undefined: "the target"
  (pred F)   matches if F likes the target.
  (guard G)  matches while G holds.")

(pcase-defmacro blank ()
;; expect term-undefined: "the input"
  "Matches if the input is a string of spaces."
  '(pred string-blank-p))

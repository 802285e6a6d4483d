;; check with scope all
(defun shelf-scroll (count)
;; expect metavariable-unknown: ARG is no argument
  "Scroll by COUNT books.  If ARG is nil, scroll by one."
  count)

(defun shelf-title (cmd)
;; expect metavariable-unknown: did you mean CMD?
  "Return the title of COMMAND."
  cmd)

(defun shelf-import (isbn-file left/top strict? start end)
  "Read each ISBN in ASCII from the START-END range, NOT beyond.
LEFT/TOP is where to begin.  If STRICT? is nil, guess.
Return (\"ok\" NAME).  NAME is nil if none was read."
  (list isbn-file left/top strict? start end))

(defun shelf-fold (initial-value)
;; expect metavariable-unknown: did you mean INITIAL-VALUE?
  "Start from INITIAL-VALUE, and return INTIAL-VALUE if the shelf is empty."
  initial-value)

;; check with scope all
(defun shelf-dust (furniture)
;; expect metavariable-unknown: OBJECT is no argument of shelf-dust
  "Wipe OBJECT with a dry cloth."
  furniture)

(defun shelf-fill (shelf &optional tight)
  "Put books on SHELF.
;; expect metavariable-unknown: CRAM is no argument of shelf-fill
Optional second argument CRAM, a number CRAM above zero, leaves no gaps."
  (list shelf tight))

(defun shelf-scan (device)
  "Read ISBN codes until the row ends."
  device)

(defun shelf-extent (unit)
  "Return the used part as (BEG,END)."
  unit)

(defun shelf-label (sticker)
  "Return KEY and VALUE joined by a colon."
  sticker)

(defmacro shelf-with-lamp (shelf &rest body)
  "Light SHELF and run BODY.  These keywords may come first:

:tint TINT  If non-nil, set the lamp to TINT."
  (cons shelf body))

(defun shelf-make-quiet (log)
  "Return advice that writes to LOG, if DESTINATION is nil."
  log)

(defun sls-order (shelf-label-sheets)
  "Order from the supplier named in SLS settings."
  shelf-label-sheets)

(defmacro pcase (form &rest branches)
  "Pick one of BRANCHES by FORM.  See also `pcase-when'.")

(defmacro pcase-when (pattern value &rest forms)
  "Run FORMS if VALUE matches the `pcase' PATTERN.")

(defmacro pcase-unless (pattern value &rest forms)
  "Run FORMS unless VALUE matches PATTERN.
;; expect xref-one-way: mention 'pcase-unless' there
The test is that of `pcase-when'.")

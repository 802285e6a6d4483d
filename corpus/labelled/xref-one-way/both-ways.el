(defmacro pcase-when (pattern value &rest forms)
  "Run FORMS if VALUE matches the `pcase' PATTERN; see `pcase-unless'.")

(defmacro pcase-unless (pattern value &rest forms)
  "Run FORMS unless VALUE matches PATTERN, as `pcase-when' decides.")

;; check with scope all
(cl-defmethod lamp-switch (&context (lamp-kind halogen) &optional delay)
  "Switch the lamp on.
DELAY is the number of seconds to wait first."
  delay)

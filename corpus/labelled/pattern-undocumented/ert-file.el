(pcase-defmacro sample-one () 1)

(ert-deftest sample-one-matches ()
  (should (pcase 1 ((sample-one) t))))

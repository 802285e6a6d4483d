;; pcase-doclint: ignore typo
(eval-and-compile
  (defmacro sieve (value &rest clauses) ; why
    "Sift VALUE by (SIEVE BODY...), like `cond'; see Info node `(fruit) Pits'.
A SIEVE is one of:
  _		takes all.
  \\='VAL       takes \"VAL\",
                 and only that.
  NAME  or  (call NAME)
     asks \\[undo] ‘f’.

  (sieve 1 (\\=`(,a) a))
    => nil

- one
- two \
three\n
\(fn VALUE CLAUSE...)"
    (declare (advertised-calling-convention (value) "1"))
    ?\( nil))
(cl-defmethod (setf size) :after ((x string)) "Set X." nil)
(defalias 'sift #'sieve "Sift.")

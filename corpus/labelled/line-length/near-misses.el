(pcase-defmacro tag ()
  "Match the symbols \\='first, \\='second, \\='third, \\='fourth, \\='fifth and \\='sixth.
https://example.org/a/very/long/address/that/has/no/place/at/which/it/could/be/broken"
  '(pred symbolp))

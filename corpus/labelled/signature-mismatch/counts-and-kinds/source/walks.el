(defun shelf-step (_book)
  "Hand a book to the walker.  The walking macro gives this its meaning."
  (error "No walk is under way"))

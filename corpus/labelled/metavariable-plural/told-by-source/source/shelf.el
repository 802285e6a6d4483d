(defmacro shelf-while-open (shelf &rest forms)
  (cons shelf forms))

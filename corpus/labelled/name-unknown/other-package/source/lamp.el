(defun lamp-switch (lamp) lamp)

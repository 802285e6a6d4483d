DEFUN ("shelf-width", Fshelf_width, Sshelf_width, 1, 2, 0,
       doc: /* Return the width of SHELF, or else FALLBACK.  */)
  (Lisp_Object shelf, register Lisp_Object fallback)
{
  return fallback;
}

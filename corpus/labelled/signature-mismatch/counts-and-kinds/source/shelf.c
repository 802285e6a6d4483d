DEFUN ("shelf-quote", Fshelf_quote, Sshelf_quote, 0, UNEVALLED, 0,
       doc: /* Return FORMS.
usage: (shelf-quote FORMS...)  */)
  (Lisp_Object args)
{
  return args;
}

DEFUN ("shelf-beep", Fshelf_beep, Sshelf_beep, 2, 2, 0,
       doc: /* Beep, on this platform with a PITCH.  */)
  (Lisp_Object volume, Lisp_Object pitch)
{
  return Qnil;
}

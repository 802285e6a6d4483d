DEFUN ("tour-primitive", Ftour_primitive, Stour_primitive, 1, 1, 0,
       doc: /* Return VALUE.  */)
  (Lisp_Object value)
{
  return value;
}
